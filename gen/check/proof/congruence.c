/* Each node is a linear form modulo p. A product that another one reads joins the relations, which
 * the derivation's own products are in already. Any other is one more variable, and is multiplied
 * out only in a result. */
#include "check/proof/finding.h"
#include "check/proof/wanted.h"
#include "check/proof/words.h"
#include "spec/derive/derive.h"
#include "spec/derive/forms.h"

static const int64_t SHIFTS = 1 << 16;

typedef gfg_quadratic polynomial;

typedef struct {
    const gfg_words *net;
    const gfg_prime *p;
    gfg_big *powers;   /* Of 2, modulo p. */
    polynomial *forms; /* For each node. */
    bool *is_factor;   /* Whether it reaches a product. */
    gfg_relations *relations;
    gfg_big *weights; /* For each node, while a result is worked out. */
} prover;

/* For floor(x / 2^shift), where x is the node's value. */
static int64_t variable_of(int node, int shift) {
    return GFG_WANTED_VARIABLES + SHIFTS * node + shift;
}

/* It is 0 for a variable of no node. */
static int node_of(int64_t variable) {
    return (int)(GFG_MAX(variable - GFG_WANTED_VARIABLES, 0) / SHIFTS);
}

static int shift_of(int64_t variable) {
    return (int)(GFG_MAX(variable - GFG_WANTED_VARIABLES, 0) % SHIFTS);
}

static bool is_product(const gfg_word_node *node) {
    return node->op == GFG_WORD_MULTIPLY || node->op == GFG_WORD_MASK;
}

/* A sum that reaches no product stays a variable in the forms of its readers. Those would otherwise
 * grow with each step of a loop. */
static bool is_deferred(const prover *v, int node) {
    const gfg_word_node *own = &v->net->nodes.at[node];
    return !v->is_factor[node] && (gfg_adds(own) || own->op == GFG_WORD_TABLE);
}

/* Adds k floor(x / 2^shift). Above the range, that is the same for every shift. */
static void add_above(const prover *v, polynomial *out, int node, int shift, gfg_big k) {
    const gfg_range range = v->net->nodes.at[node].range,
                    above = gfg_range_above(v->net->ctx, range, shift);
    shift = GFG_MIN(shift, gfg_range_bits(range));
    if (!gfg_big_compare(above.low, above.high))
        gfg_quadratic_add(v->p, out, 0, 0, gfg_mod_mul(k, above.low, v->p));
    else if (shift || is_deferred(v, node))
        gfg_quadratic_add(v->p, out, variable_of(node, shift), 0, k);
    else
        gfg_quadratic_add_product(v->p, out, k, v->forms[node], NULL);
}

static void add_bits(const prover *v, polynomial *out, int node, int first, int count, gfg_big k) {
    add_above(v, out, node, first, k);
    add_above(v, out, node, first + count, gfg_mod_mul(gfg_big_negated(k), v->powers[count], v->p));
}

static void add_integer(const prover *v, polynomial *out, gfg_integer x, gfg_big k) {
    for (int r = 0; r < x.len; r++) {
        const gfg_run run = x.runs[r];
        add_bits(v, out, run.node, run.first, run.count, gfg_mod_mul(k, v->powers[run.at], v->p));
        if (x.is_signed && r + 1 == x.len)
            add_bits(v, out, run.node, run.first + run.count - 1, 1,
                     gfg_mod_mul(gfg_big_negated(k), v->powers[run.at + run.count], v->p));
    }
}

static polynomial form_of(const prover *v, gfg_integer x) {
    polynomial out = {0};
    add_integer(v, &out, x, gfg_big_of(1));
    gfg_quadratic_collect(v->p, &out);
    return out;
}

/* Returns false unless each bit of the index adds the same to every entry, modulo p. */
static bool add_table(const prover *v, polynomial *out, const gfg_word_node *node) {
    const gfg_big *entries = node->entries, minus_base = gfg_big_negated(entries[0]);
    for (int i = 1; i < 1 << gfg_integer_width(node->x); i++)
        if (gfg_big_compare(gfg_mod_add(entries[i], entries[0], v->p),
                            gfg_mod_add(entries[i & (i - 1)], entries[i & -i], v->p)))
            return false;
    gfg_quadratic_add(v->p, out, 0, 0, gfg_residue(entries[0], v->p));
    for (const gfg_run *run = node->x.runs; run < node->x.runs + node->x.len; run++)
        for (int i = 0; i < run->count; i++)
            add_bits(v, out, run->node, run->first + i, 1,
                     gfg_mod_add(entries[1 << (run->at + i)], minus_base, v->p));
    return true;
}

static void add_product(const prover *v, polynomial *out, const gfg_word_node *node, gfg_big k) {
    const polynomial x = form_of(v, node->x), y = form_of(v, node->y);
    gfg_quadratic_add_product(v->p, out, k, x, &y);
}

static bool *find_factors(const gfg_words *net) {
    bool *is_factor = GFG_NEW(net->ctx, bool, net->nodes.len);
    for (int i = net->nodes.len - 1; i > 0; i--)
        for (int r = 0; r < gfg_run_count(&net->nodes.at[i]); r++)
            is_factor[gfg_run_of(&net->nodes.at[i], r).node] |=
                is_factor[i] || is_product(&net->nodes.at[i]);
    return is_factor;
}

/* For each node, the last that reads its form. A factor's and a result's are needed to the end. */
static int *last_readers(const gfg_words *net) {
    int *last = GFG_NEW(net->ctx, int, net->nodes.len);
    for (int i = 1; i < net->nodes.len; i++)
        for (int r = 0; r < gfg_run_count(&net->nodes.at[i]); r++) {
            int *own = &last[gfg_run_of(&net->nodes.at[i], r).node];
            *own = is_product(&net->nodes.at[i]) ? net->nodes.len : GFG_MAX(*own, i);
        }
    for (int o = 0; o < net->outputs.len; o++)
        for (int r = 0; r < net->outputs.at[o].len; r++)
            last[net->outputs.at[o].runs[r].node] = net->nodes.len;
    return last;
}

/* Returns a table that is not linear, or 0. The forms of a long sum would take memory in the square
 * of its length, so each passes its memory on after its last reader. */
static int find_forms(const prover *v) {
    int *last = last_readers(v->net);
    GFG_VEC(gfg_quadratic_term *) spare[32] = {{0}}; /* By the bits of their capacity. */
    polynomial form = {0};
    for (int i = 1; i < v->net->nodes.len; i++) {
        const gfg_word_node *node = &v->net->nodes.at[i];

        gfg_poll(v->net->ctx);
        form.len = 0;
        if (is_product(node) && v->is_factor[i]) {
            add_product(v, &form, node, gfg_big_of(1));
            gfg_quadratic_collect(v->p, &form);
            gfg_relate(v->relations, &form, variable_of(i, 0));
        } else if (node->op == GFG_WORD_INPUT || is_product(node))
            gfg_quadratic_add(v->p, &form, variable_of(i, 0), 0, gfg_big_of(1));
        else if (node->op != GFG_WORD_TABLE) {
            add_integer(v, &form, node->x, gfg_big_of(1));
            add_integer(v, &form, node->y, gfg_big_of(node->op == GFG_WORD_ADD ? 1 : -1));
        } else if (!add_table(v, &form, node))
            return i;
        gfg_quadratic_collect(v->p, &form);
        const int bits = gfg_width_for(form.len);
        v->forms[i] =
            (polynomial){spare[bits].len ? spare[bits].at[--spare[bits].len]
                                         : GFG_NEW(v->net->ctx, gfg_quadratic_term, 1 << bits),
                         form.len, 0};
        for (int t = 0; t < form.len; t++)
            v->forms[i].at[t] = form.at[t];
        for (int r = 0; r < gfg_run_count(node); r++) {
            const int read = gfg_run_of(node, r).node;
            if (last[read] != i || is_deferred(v, read))
                continue;
            const int size = gfg_width_for(v->forms[read].len);
            last[read] = 0;
            if (v->forms[read].at)
                GFG_PUSH(v->net->ctx, spare[size], v->forms[read].at);
        }
    }
    return 0;
}

/* Adds k times a form. Returns how many more deferred sums then have a weight. */
static int pass_on(const prover *v, polynomial *out, polynomial form, gfg_big k) {
    int more = 0;
    for (int t = 0; t < form.len; t++) {
        const int64_t variable = form.at[t].variables[0];
        const gfg_big own = gfg_mod_mul(k, form.at[t].k, v->p);
        gfg_big *weight = &v->weights[node_of(variable)];
        if (shift_of(variable) || !is_deferred(v, node_of(variable))) {
            gfg_quadratic_add(v->p, out, variable, 0, own);
            continue;
        }
        more -= weight->size != 0;
        *weight = gfg_mod_add(*weight, own, v->p);
        more += weight->size != 0;
    }
    return more;
}

/* Puts in the forms of the deferred sums, from the last one back. */
static polynomial substituted(const prover *v, polynomial form) {
    polynomial out = {0};
    for (int left = pass_on(v, &out, form, gfg_big_of(1)), node = v->net->nodes.len - 1; left;
         node--) {
        const gfg_big weight = v->weights[node];
        v->weights[node] = gfg_big_of(0);
        if (weight.size)
            left += pass_on(v, &out, v->forms[node], weight) - 1;
    }
    gfg_quadratic_collect(v->p, &out);
    return out;
}

static polynomial multiplied_out(const prover *v, polynomial form) {
    polynomial out = {0};
    for (int t = 0; t < form.len; t++) {
        const int64_t variable = form.at[t].variables[0];
        const gfg_word_node *node = &v->net->nodes.at[node_of(variable)];
        if (shift_of(variable) || !is_product(node) || v->is_factor[node_of(variable)])
            gfg_quadratic_add(v->p, &out, variable, 0, form.at[t].k);
        else
            add_product(v, &out, node, form.at[t].k);
    }
    return out;
}

/* The first cut that is left over is nearest to the cause. */
static gfg_obstacle blame(const gfg_lifted_words *lifted, polynomial rest, int result_gate) {
    for (int i = 0; i < rest.len; i++) {
        const int64_t variable = rest.at[i].variables[0];
        if (shift_of(variable))
            return gfg_obstacle_at(lifted->subject, lifted->gates.at[node_of(variable)],
                                   gfg_format(lifted->net.ctx,
                                              "is of a value whose bits from %d up the proof "
                                              "cannot account for: it may overflow",
                                              shift_of(variable)));
    }
    return gfg_obstacle_at(
        lifted->subject, result_gate,
        "is of a coefficient that the proof does not find congruent to the right one");
}

gfg_obstacle gfg_prove_words(const gfg_lifted_words *lifted, const gfg_core *core) {
    const gfg_words *net = &lifted->net;
    int widest = GFG_MAX(net->p->bits, GFG_MOST_INDEX_BITS);
    for (int i = 0; i < net->nodes.len; i++)
        widest = GFG_MAX(widest, gfg_node_width(&net->nodes.at[i]));
    GFG_ASSERT(net->ctx, widest < SHIFTS);
    prover v = {net,
                net->p,
                GFG_NEW(net->ctx, gfg_big, widest + 1),
                GFG_NEW(net->ctx, polynomial, net->nodes.len),
                find_factors(net),
                &(gfg_relations){net->p, .index = gfg_table_new(net->ctx)},
                GFG_NEW(net->ctx, gfg_big, net->nodes.len)};
    const gfg_derivation *derivation = gfg_derivation_of(core);
    if (!gfg_derivation_holds(core, derivation))
        return gfg_obstacle_at(lifted->subject,
                               lifted->subject->ports.at[GFG_PORT_C].bits.at[0] >> 1,
                               GFG_OTHER_FORMULA);
    int64_t *inputs = GFG_NEW(net->ctx, int64_t, net->nodes.len);
    for (int i = 1; i < net->nodes.len; i++)
        inputs[i - 1] = variable_of(i, 0);
    const polynomial *wanted = gfg_wanted_forms(v.relations, core, derivation, inputs);
    for (int k = 0; k <= widest; k++)
        v.powers[k] = gfg_mod_shift(gfg_big_of(1), k, v.p);
    const int table = find_forms(&v);
    if (table)
        return gfg_obstacle_at(lifted->subject, lifted->gates.at[table],
                               "comes from a table that may have a wrong entry: modulo p, it is no "
                               "multiple of its index");
    GFG_RESERVE(net->ctx, v.relations->scratch, 1);
    for (int o = 0; o < net->outputs.len; o++) {
        const uint64_t mark = gfg_mark(net->ctx);
        const int gate =
            lifted->subject->ports.at[GFG_PORT_C].bits.at[(ptrdiff_t)o * net->p->bits] >> 1;
        polynomial rest = multiplied_out(&v, substituted(&v, form_of(&v, net->outputs.at[o])));
        gfg_quadratic_add_product(v.p, &rest, gfg_residue(gfg_big_of(-1), v.p), wanted[o], NULL);
        gfg_quadratic_collect(v.p, &rest);
        if (!gfg_make_linear(v.relations, &rest) || rest.len)
            return blame(lifted, rest, gate);
        if (!gfg_is_reduced(net, net->outputs.at[o], false))
            return gfg_obstacle_at(lifted->subject, gate,
                                   "is of a coefficient whose range, as the proof bounds it, is "
                                   "not below p: it may not be fully reduced");
        gfg_release(net->ctx, mark);
        gfg_poll(net->ctx);
    }
    return (gfg_obstacle){0};
}
