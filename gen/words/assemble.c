#include "words/assemble.h"

#include "spec/layout.h"
#include "words/reduce.h"

typedef struct {
    const gfg_word_plan *plan;
    const gfg_bilinear *method;
    gfg_word_builder b;
    int n;
    /* The result is `common` times the sum of the sites, each times its factor over the first's. */
    gfg_big common, folded_by;
    gfg_summand **b_forms; /* For each term. */
    int rank;
} assembler;

static int fold_bits(const assembler *a) {
    return a->b.net.p->bits + a->plan->slack;
}

static int copy_number(int index, int count) {
    return count > 1 ? index + 1 : 0;
}

/* Value `index` of a port, with zeros above it. */
static gfg_summand *operand(const gfg_words *net, gfg_port port, int index, int n, int length) {
    gfg_summand *values = GFG_NEW(net->ctx, gfg_summand, length);
    for (int i = 0; i < n; i++)
        values[i].x = gfg_whole(net, gfg_input_node(net, port, index * n + i));
    return values;
}

static gfg_summand narrowed(gfg_word_builder *b, gfg_summand x, gfg_narrowing how) {
    const int bits = b->net.p->bits,
              most = how == GFG_AS_IT_IS ? GFG_MOST_FACTOR_BITS - 1 : bits + GFG_BELOW_P - (int)how;
    if (gfg_integer_width(x.x) <= most)
        return x;
    return how == GFG_BELOW_P ? (gfg_summand){gfg_reduced(b, (gfg_summand){x.x, false}), x.negative}
                              : gfg_folded(b, x, gfg_big_of(1), bits);
}

static void label_form(assembler *a, gfg_word_builder *b, gfg_port port, int form, int copy) {
    b->net.label = (gfg_word_label){port == GFG_PORT_A ? "Evaluation of a" : "Evaluation of b",
                                    gfg_port_names[port], a->method->form_items[port][form], copy};
}

static gfg_summand *forms_of(assembler *a, gfg_port port, int index) {
    const int copy = copy_number(index, gfg_values_on(a->plan->core, port));
    gfg_summand *forms =
        gfg_run_steps(&a->b, a->method->forms[port],
                      operand(&a->b.net, port, index, a->n, a->method->length), copy);
    for (int f = 0; f < a->method->form_counts[port]; f++) {
        label_form(a, &a->b, port, f, copy);
        forms[f] = narrowed(&a->b, forms[f], a->plan->narrowing[port]);
    }
    return forms;
}

static gfg_big own_factor(const assembler *a, int site) {
    return gfg_mod_div(a->method->sites.at[site].factor, a->method->sites.at[0].factor, a->b.net.p);
}

/* Each form takes in every factor, so that the core needs none. Returns its place on the port, or
 * -1 for one that is zero. */
static int *build_prepare(assembler *a, gfg_words *out) {
    const gfg_bilinear *method = a->method;
    gfg_word_builder b = a->b;
    b.net = gfg_words_new(b.net.p, (const int[GFG_OPERANDS]){a->n});
    const int count = method->form_counts[GFG_PORT_B];
    const gfg_summand *forms = gfg_run_steps(
        &b, method->forms[GFG_PORT_B], operand(&b.net, GFG_PORT_A, 0, a->n, method->length), 0);
    int *sites = gfg_filled(b.net.ctx, count, 0), *places = gfg_filled(b.net.ctx, count, -1);
    for (int s = 0; s < method->sites.len; s++)
        for (int i = 0; i < method->sites.at[s].forms[GFG_PORT_B].len; i++)
            sites[method->sites.at[s].forms[GFG_PORT_B].at[i]] = s;
    for (int f = 0; f < count; f++) {
        if (!forms[f].x.len)
            continue;
        const gfg_big factor = gfg_mod_mul(
            own_factor(a, sites[f]), gfg_mod_div(a->common, a->folded_by, a->b.net.p), b.net.p);
        b.net.label =
            (gfg_word_label){"Each evaluation, times the factors that the core leaves out",
                             "prepared", method->form_items[GFG_PORT_B][f], 0};
        const gfg_integer value = gfg_reduced(&b, gfg_folded(&b, forms[f], factor, b.net.p->bits));
        places[f] = b.net.outputs.len;
        GFG_PUSH(b.net.ctx, b.net.outputs, value);
    }
    *out = b.net;
    return places;
}

/* Each site starts with its cheapest number of blocks. While they are too many, the one that loses
 * the least for each block gives some up. */
static int *share_blocks(const assembler *a, const gfg_pairs *sites) {
    const gfg_word_plan *plan = a->plan;
    const int count = a->method->sites.len;
    int *blocks = GFG_NEW(a->b.net.ctx, int, count),
        (*costs)[GFG_MOST_BLOCKS + 1] = gfg_alloc(a->b.net.ctx, count, sizeof *costs), total = 0;
    for (int s = 0; s < count; s++) {
        for (int d = 0; d <= GFG_MOST_BLOCKS; d++) {
            costs[s][d] = gfg_product_cost(plan->planner, sites[s], d);
            if (costs[s][d] >= 0 &&
                costs[s][d] + d * plan->price < costs[s][blocks[s]] + blocks[s] * plan->price)
                blocks[s] = d;
        }
        total += blocks[s] * sites[s].len;
    }
    for (int excess = total - plan->budget; excess > 0;) {
        int site = -1, fewer = 0;
        double least = 0;
        for (int s = 0; s < count; s++)
            for (int d = 0; d < blocks[s] && sites[s].len; d++) {
                const double loss = (double)(costs[s][d] - costs[s][blocks[s]]) * sites[s].len /
                                    GFG_MIN((blocks[s] - d) * sites[s].len, excess);
                if (costs[s][d] >= 0 && (site < 0 || loss < least)) {
                    site = s;
                    fewer = d;
                    least = loss;
                }
            }
        GFG_ASSERT(a->b.net.ctx, site >= 0);
        excess -= (blocks[site] - fewer) * sites[site].len;
        blocks[site] = fewer;
    }
    return blocks;
}

static gfg_pairs *pairs_of(assembler *a, int lane) {
    gfg_ctx *ctx = a->b.net.ctx;
    const int terms = a->plan->core->preset->sharing.terms;
    gfg_pairs *pairs = GFG_NEW(ctx, gfg_pairs, a->method->sites.len);
    for (int t = 0; t < terms; t++) {
        const gfg_summand *forms = forms_of(a, GFG_PORT_A, lane * terms + t);
        a->rank = 0;
        for (int s = 0; s < a->method->sites.len; s++) {
            const gfg_ints *own = a->method->sites.at[s].forms;
            for (int i = 0; i < own[GFG_PORT_A].len; i++) {
                const gfg_pair pair = {forms[own[GFG_PORT_A].at[i]],
                                       a->b_forms[t][own[GFG_PORT_B].at[i]]};
                if (pair.x.x.len && pair.y.x.len)
                    GFG_PUSH(ctx, pairs[s], pair);
                a->rank += pair.x.x.len && pair.y.x.len;
            }
        }
    }
    return pairs;
}

/* Sites with factors of their own need a fold for that, wherever the plan has its own. */
static gfg_summand *products_of(assembler *a, int lane, int copy) {
    const gfg_word_plan *plan = a->plan;
    const int count = a->method->sites.len;
    const gfg_pairs *pairs = pairs_of(a, lane);
    const int *blocks = share_blocks(a, pairs);
    gfg_summand *sums = GFG_NEW(a->b.net.ctx, gfg_summand, count);
    for (int s = 0; s < count; s++) {
        const char *item = count > 1 ? a->method->sites.at[s].item : NULL;
        const bool folds = plan->place == GFG_FOLD_PRODUCTS;
        const gfg_big factor = gfg_mod_mul(plan->prepared ? gfg_big_of(1) : own_factor(a, s),
                                           folds ? a->folded_by : gfg_big_of(1), a->b.net.p);
        a->b.net.label = (gfg_word_label){"Products", "product", item, copy};
        sums[s] = gfg_sum_of_products(&a->b, plan->planner, pairs[s], blocks[s]);
        a->b.net.label.stem = "folded";
        if (folds || gfg_big_int(factor) != 1)
            sums[s] = gfg_folded(&a->b, sums[s], factor, fold_bits(a));
    }
    return sums;
}

static void build_lane(assembler *a, int lane) {
    const gfg_word_plan *plan = a->plan;
    const gfg_bilinear *method = a->method;
    gfg_word_builder *b = &a->b;
    gfg_ctx *ctx = b->net.ctx;
    const int copy = copy_number(lane, plan->core->preset->sharing.lanes);
    gfg_summand *values = method->sites.len
                              ? gfg_run_steps(b, method->back, products_of(a, lane, copy), copy)
                              : operand(&b->net, GFG_PORT_A, lane, a->n, a->n);
    for (int j = 0; j < method->last_cols && plan->place == GFG_FOLD_RESULTS; j++) {
        b->net.label =
            (gfg_word_label){"Reduction modulo p", "folded", gfg_format(ctx, "c%d", j), copy};
        values[j] = gfg_folded(b, values[j], a->folded_by, fold_bits(a));
    }
    const gfg_big rest =
        plan->prepared ? gfg_big_of(1) : gfg_mod_div(a->common, a->folded_by, a->b.net.p);
    for (int i = 0; i < a->n; i++) {
        gfg_summands terms = {0};
        b->net.label = (gfg_word_label){"Reduction modulo p", "c", gfg_format(ctx, "%d", i), copy};
        for (int j = 0; j < method->last_cols; j++) {
            const gfg_big factor =
                gfg_mod_mul(rest, method->last[i * method->last_cols + j], b->net.p);
            if (gfg_big_int(factor) == 1 && gfg_integer_width(values[j].x) <= b->net.p->bits + 3)
                gfg_include(b, &terms, values[j], 0, false);
            else
                gfg_fold(b, &terms, values[j], factor, fold_bits(a));
        }
        if (plan->core->preset->sharing.addend)
            gfg_include(b, &terms, operand(&b->net, GFG_PORT_D, lane, a->n, a->n)[i], 0, false);
        const gfg_integer result = gfg_reduced(b, gfg_total(b, terms));
        GFG_PUSH(ctx, b->net.outputs, result);
    }
}

static void label_inputs(gfg_words *net, gfg_port port, const char *stem, int count) {
    const int each = net->inputs[port] / GFG_MAX(count, 1);
    for (int i = 0; i < net->inputs[port]; i++)
        net->nodes.at[gfg_input_node(net, port, i)].label =
            (gfg_word_label){"The operands' coefficients", stem,
                             gfg_format(net->ctx, "%d", i % each), copy_number(i / each, count)};
}

gfg_word_circuit gfg_assemble_words(const gfg_word_plan *plan) {
    const gfg_core *core = plan->core;
    const gfg_bilinear *method = plan->method;
    gfg_ctx *ctx = core->ctx;
    const gfg_prime *p = core->prime.p;
    const int n = core->prime.n, terms = gfg_values_on(core, GFG_PORT_B);
    assembler a = {plan,
                   method,
                   {{ctx, .p = p}, plan->device, plan->is_balanced, plan->pairs_like_signs},
                   n,
                   .b_forms = GFG_NEW(ctx, gfg_summand *, terms)};
    a.common =
        terms ? gfg_mod_shift(method->sites.at[0].factor, -core->montgomery, p) : gfg_big_of(1);
    a.folded_by = plan->place == GFG_NO_FOLD ? gfg_big_of(1)
                  : plan->factor.size        ? plan->factor
                                             : a.common;
    gfg_word_circuit out = {0};
    const int *places = plan->prepared ? build_prepare(&a, &out.prepare) : NULL,
              width = places ? out.prepare.outputs.len : n;
    a.b.net = gfg_words_new(p, (const int[GFG_OPERANDS]){gfg_values_on(core, GFG_PORT_A) * n,
                                                         terms * width,
                                                         gfg_values_on(core, GFG_PORT_D) * n});
    for (gfg_port port = 0; port < (int)GFG_OPERANDS; port++)
        label_inputs(&a.b.net, port, gfg_port_names[port], gfg_values_on(core, port));
    label_inputs(&out.prepare, GFG_PORT_A, gfg_port_names[GFG_PORT_B], 1);
    for (int t = 0; t < terms; t++) {
        a.b_forms[t] = places ? GFG_NEW(ctx, gfg_summand, method->form_counts[GFG_PORT_B])
                              : forms_of(&a, GFG_PORT_B, t);
        for (int f = 0; places && f < method->form_counts[GFG_PORT_B]; f++)
            if (places[f] >= 0)
                a.b_forms[t][f].x = gfg_whole(
                    &a.b.net, gfg_input_node(&a.b.net, GFG_PORT_B, t * width + places[f]));
    }
    for (int lane = 0; lane < core->preset->sharing.lanes; lane++) {
        gfg_poll(ctx);
        build_lane(&a, lane);
    }
    out.core = a.b.net;
    out.rank = a.rank;
    return out;
}
