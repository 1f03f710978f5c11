/* A sum of products in the field: evaluation, the products at each site, and the way back. */
#include <string.h>

#include "words/assembler.h"
#include "words/budget.h"
#include "words/reduce.h"

const gfg_bilinear *gfg_method_for(const gfg_assembler *a, const gfg_equation *e) {
    const gfg_bilinear *with_base = gfg_base_method(a->plan->outline, e);
    return with_base                                         ? with_base
           : a->plan->for_squares && gfg_has_only_squares(e) ? a->plan->for_squares
                                                             : a->plan->method;
}

/* With zeros above its coefficients. */
static gfg_summand *padded(const gfg_assembler *a, const gfg_summand *x, int length) {
    return memcpy(GFG_NEW(a->b.net.ctx, gfg_summand, length), x, (size_t)a->n * sizeof *x);
}

const gfg_summand *gfg_forms_of(gfg_assembler *a, const gfg_bilinear *method, gfg_port side,
                                int v) {
    gfg_word_value *value = &a->values[v];
    gfg_summand *own = NULL, **forms = method == a->plan->method        ? &value->forms[0][side]
                                       : method == a->plan->for_squares ? &value->forms[1][side]
                                                                        : &own;
    if (*forms)
        return *forms;
    a->b.net.within.owner = a->b.net.within.owner ? a->d->equations.at[v].name : NULL;
    *forms = gfg_run_steps(&a->b, method->forms[side], padded(a, value->at, method->length),
                           value->copy);
    for (int f = 0; f < method->form_counts[side]; f++) {
        a->b.net.label = (gfg_word_label){
            side == GFG_PORT_A ? "Evaluation of a" : "Evaluation of b", gfg_port_names[side],
            method->form_items[side][f], .copy = value->copy};
        (*forms)[f] = gfg_narrowed(&a->b, (*forms)[f], a->plan->narrowing[side]);
    }
    return *forms;
}

static gfg_big own_factor(const gfg_assembler *a, const gfg_bilinear *method, int site) {
    return gfg_mod_div(method->sites.at[site].factor, method->sites.at[0].factor, a->b.net.p);
}

/* The result is `common` times the sum of the sites, each times its own factor. */
static gfg_big common_factor(const gfg_assembler *a, const gfg_bilinear *method) {
    const gfg_big on_limbs = a->plan->on_limbs ? a->plan->on_limbs->factor : gfg_big_of(1);
    return gfg_mod_shift(gfg_mod_mul(method->sites.at[0].factor, on_limbs, a->b.net.p),
                         -a->plan->outline->core.montgomery, a->b.net.p);
}

static gfg_big fold_factor(const gfg_assembler *a, gfg_big common) {
    return a->plan->place == GFG_NO_FOLD ? gfg_big_of(1)
           : a->plan->factor.size        ? a->plan->factor
                                         : common;
}

int *gfg_build_prepare(gfg_assembler *a, gfg_words *out) {
    const gfg_bilinear *method = a->plan->method;
    const gfg_big common = common_factor(a, method);
    gfg_word_builder b = a->b;
    b.net = gfg_words_new(b.net.p, (const int[GFG_OPERANDS]){a->n});
    const int count = method->form_counts[GFG_PORT_B];
    gfg_summand *operand = GFG_NEW(b.net.ctx, gfg_summand, method->length);
    for (int i = 0; i < a->n; i++)
        operand[i].x = gfg_whole(&b.net, 1 + i);
    const gfg_summand *forms = gfg_run_steps(&b, method->forms[GFG_PORT_B], operand, 0);
    int *sites = gfg_filled(b.net.ctx, count, 0), *places = gfg_filled(b.net.ctx, count, -1);
    for (int s = 0; s < method->sites.len; s++)
        for (int i = 0; i < method->sites.at[s].forms[GFG_PORT_B].len; i++)
            sites[method->sites.at[s].forms[GFG_PORT_B].at[i]] = s;
    for (int f = 0; f < count; f++) {
        if (!forms[f].x.len)
            continue;
        const gfg_big factor =
            gfg_mod_mul(own_factor(a, method, sites[f]),
                        gfg_mod_div(common, fold_factor(a, common), b.net.p), b.net.p);
        b.net.label =
            (gfg_word_label){"Each evaluation, times the factors that the core leaves out",
                             "prepared", .item = method->form_items[GFG_PORT_B][f]};
        const gfg_integer value = gfg_reduced(&b, gfg_folded(&b, forms[f], factor, b.net.p->bits));
        places[f] = b.net.outputs.len;
        GFG_PUSH(b.net.ctx, b.net.outputs, value);
    }
    *out = b.net;
    return places;
}

/* In a square, x y and y x are one product, and twice that. */
static void add_pairs(gfg_assembler *a, gfg_pairs *pairs, const gfg_word_site *site,
                      const gfg_summand *x, const gfg_summand *y, bool negative) {
    const int *left = site->forms[GFG_PORT_A].at, *right = site->forms[GFG_PORT_B].at,
              count = site->forms[GFG_PORT_A].len;
    for (int i = 0; i < count; i++) {
        gfg_pair pair = {x[left[i]], y[right[i]]};
        int mirror = x == y ? 0 : count;
        while (mirror < count && (left[mirror] != right[i] || right[mirror] != left[i]))
            mirror++;
        if (mirror < i || !pair.x.x.len || !pair.y.x.len)
            continue;
        pair.x = (gfg_summand){gfg_shifted(a->b.net.ctx, pair.x.x, mirror > i && mirror < count),
                               pair.x.negative != negative};
        GFG_PUSH(a->b.net.ctx, *pairs, pair);
        a->rank++;
    }
}

static gfg_pairs *pairs_of(gfg_assembler *a, const gfg_equation *e, const gfg_bilinear *method) {
    gfg_pairs *pairs = GFG_NEW(a->b.net.ctx, gfg_pairs, method->sites.len);
    for (const gfg_factors *own = e->products.at; own < e->products.at + e->products.len; own++) {
        const gfg_summand *x = gfg_forms_of(a, method, GFG_PORT_A, own->x),
                          *y = own->x == own->y && method->has_same_forms
                                   ? x
                                   : gfg_forms_of(a, method, GFG_PORT_B, own->y);
        for (int s = 0; s < method->sites.len; s++)
            add_pairs(a, &pairs[s], &method->sites.at[s], x, y, own->negative);
    }
    return pairs;
}

/* For each site, its pairs at each point of the limbs, if the plan has those. */
static const gfg_pairs *at_points(gfg_assembler *a, int v, const gfg_pairs *sites, int count) {
    const gfg_limb_points *on = a->plan->on_limbs;
    gfg_pairs *pairs = on ? GFG_NEW(a->b.net.ctx, gfg_pairs, (int64_t)count * on->points) : NULL;
    gfg_begin_value(a, v);
    for (ptrdiff_t s = 0; on && s < count; s++)
        gfg_to_points(&a->b, on, pairs + s * on->points, sites[s]);
    return on ? pairs : sites;
}

/* Sites with factors of their own need a fold for that, wherever the plan has its own. */
static gfg_summand *sites_of(gfg_assembler *a, int v, const gfg_bilinear *method, gfg_big folded_by,
                             int budget) {
    const gfg_word_plan *plan = a->plan;
    const int count = method->sites.len;
    const int each = plan->on_limbs ? plan->on_limbs->points : 1;
    const gfg_pairs *pairs = at_points(a, v, pairs_of(a, &a->d->equations.at[v], method), count);
    const int *blocks =
        gfg_share_blocks(a->b.net.ctx, plan->planner, pairs, count * each, plan->price, budget);
    gfg_summand *sums = GFG_NEW(a->b.net.ctx, gfg_summand, count);
    for (int s = 0; s < count; s++) {
        const bool folds = plan->place == GFG_FOLD_PRODUCTS;
        const gfg_big factor =
            gfg_mod_mul(plan->prepared ? gfg_big_of(1) : own_factor(a, method, s),
                        folds ? folded_by : gfg_big_of(1), a->b.net.p);
        a->b.net.label =
            (gfg_word_label){"Products", "product", count > 1 ? method->sites.at[s].item : NULL,
                             .copy = a->values[v].copy};
        gfg_summand own[2 * GFG_MOST_LIMBS - 1];
        for (int k = 0; k < each; k++)
            own[k] = gfg_sum_of_products(&a->b, plan->planner, pairs[s * each + k],
                                         blocks[s * each + k]);
        sums[s] = plan->on_limbs ? gfg_from_points(&a->b, plan->on_limbs, own) : *own;
        a->b.net.label.stem = "folded";
        if (folds || gfg_big_int(factor) != 1)
            sums[s] = gfg_folded(&a->b, sums[s], factor, gfg_fold_bits(a));
    }
    return sums;
}

/* What the operands of each product leave to it. All need the same. */
static gfg_big deferred_factor(gfg_assembler *a, const gfg_equation *e) {
    gfg_big first = {0};
    for (int i = 0; i < e->products.len; i++) {
        const gfg_big own = gfg_mod_mul(a->values[e->products.at[i].x].factor,
                                        a->values[e->products.at[i].y].factor, a->b.net.p);
        first = i ? first : own;
        if (!gfg_big_compare(own, first))
            continue;
        for (int k = 0; k < 2 * e->products.len; k++)
            gfg_settle_value(a, *gfg_operand_of(e, k));
        return gfg_big_of(1);
    }
    return first;
}

/* Entry (i, j) of the equation's own map after the method's last. */
static gfg_big last_entry(const gfg_assembler *a, const gfg_big *map, const gfg_bilinear *method,
                          int i, int j) {
    gfg_big sum = {0};
    for (int k = 0; k < a->n; k++)
        if (map[i * a->n + k].size)
            sum = gfg_mod_add(sum,
                              gfg_big_mul(a->b.net.ctx, map[i * a->n + k],
                                          method->last[k * method->last_cols + j]),
                              a->b.net.p);
    return sum;
}

/* A constant in the base field is one more factor, which a fold takes at no cost. */
static gfg_big scalar_in(const gfg_assembler *a, const gfg_big *map) {
    for (int k = 0; k < a->n * a->n; k++)
        if (gfg_big_compare(map[k], k % (a->n + 1) ? gfg_big_of(0) : *map))
            return gfg_big_of(1);
    return *map;
}

void gfg_build_products(gfg_assembler *a, int v, int budget) {
    const gfg_word_plan *plan = a->plan;
    const gfg_equation *e = &a->d->equations.at[v];
    const gfg_bilinear *method = gfg_method_for(a, e);
    const gfg_prime *p = a->b.net.p;
    const gfg_big *map = plan->outline->maps[v][e->terms.len], scalar = scalar_in(a, map),
                  common = gfg_mod_mul(gfg_mod_mul(common_factor(a, method), scalar, p),
                                       deferred_factor(a, e), p),
                  folded_by = fold_factor(a, common),
                  rest = plan->prepared ? gfg_big_of(1) : gfg_mod_div(common, folded_by, p);
    gfg_word_value *value = &a->values[v];
    gfg_begin_value(a, v);
    gfg_summand *sums =
        gfg_run_steps(&a->b, method->back, sites_of(a, v, method, folded_by, budget), value->copy);
    for (int j = 0; j < method->last_cols && plan->place == GFG_FOLD_RESULTS; j++) {
        a->b.net.label = (gfg_word_label){"Reduction modulo p", "folded",
                                          gfg_format(p->ctx, "c%d", j), .copy = value->copy};
        sums[j] = gfg_folded(&a->b, sums[j], folded_by, gfg_fold_bits(a));
    }
    value->factor = plan->defers_factors && !plan->outline->is_output[v] && !e->terms.len
                        ? rest
                        : gfg_big_of(1);
    const gfg_big scale = gfg_mod_div(rest, gfg_mod_mul(value->factor, scalar, p), p);
    for (int i = 0; i < gfg_length_of(plan->outline, v); i++) {
        gfg_summands terms = {0};
        gfg_label_result(a, v, i);
        for (int j = 0; j < method->last_cols; j++)
            gfg_add_multiple(a, &terms, sums[j],
                             gfg_mod_mul(scale, last_entry(a, map, method, i, j), p));
        if (e->terms.len)
            gfg_add_multiple(a, &terms, a->values[e->terms.at->value].at[i],
                             a->values[e->terms.at->value].factor);
        gfg_end_coefficient(a, v, i, terms);
    }
}
