/* Each node is a linear form modulo p, in which a product is one more variable. Only a result's
 * products are multiplied out. */
#include <stdlib.h>

#include "check/proof/words.h"
#include "spec/obligation.h"

/* Variable SHIFTS v + k is floor(x / 2^k), for the value x of node v. Variable 0 is thus 1. */
static const int64_t SHIFTS = 1 << 16;

typedef struct {
    int64_t variables[2];
    gfg_big k;
} term;
typedef GFG_VEC(term) polynomial;

typedef struct {
    const gfg_words *net;
    const gfg_prime *p;
    gfg_big *powers;   /* Of 2, modulo p. */
    polynomial *forms; /* For each node. */
} prover;

static void add_term(const prover *v, polynomial *out, int64_t first, int64_t second, gfg_big k) {
    if (k.size)
        GFG_PUSH(v->net->ctx, *out, (term){{GFG_MAX(first, second), GFG_MIN(first, second)}, k});
}

static int by_variables(const void *left, const void *right) {
    const int64_t *x = ((const term *)left)->variables, *y = ((const term *)right)->variables;
    const int i = x[0] == y[0];
    return (x[i] > y[i]) - (x[i] < y[i]);
}

static void collect(const prover *v, polynomial *x) {
    if (x->len)
        qsort(x->at, (size_t)x->len, sizeof(term), by_variables);
    int kept = 0;
    for (int i = 0; i < x->len; i++) {
        if (kept && !by_variables(&x->at[kept - 1], &x->at[i]))
            x->at[kept - 1].k = gfg_mod_add(x->at[kept - 1].k, x->at[i].k, v->p);
        else
            x->at[kept++] = x->at[i];
        kept -= !x->at[kept - 1].k.size;
    }
    x->len = kept;
}

/* Adds k floor(x / 2^shift). Above the range, that is the same for every shift. */
static void add_above(const prover *v, polynomial *out, int node, int shift, gfg_big k) {
    const gfg_range range = v->net->nodes.at[node].range,
                    above = gfg_range_above(v->net->ctx, range, shift);
    shift = GFG_MIN(shift, gfg_range_bits(range));
    if (!gfg_big_compare(above.low, above.high))
        add_term(v, out, 0, 0, gfg_mod_mul(k, above.low, v->p));
    else if (shift)
        add_term(v, out, SHIFTS * node + shift, 0, k);
    else
        for (int i = 0; i < v->forms[node].len; i++)
            add_term(v, out, v->forms[node].at[i].variables[0], 0,
                     gfg_mod_mul(k, v->forms[node].at[i].k, v->p));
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
    collect(v, &out);
    return out;
}

/* Returns false unless each bit of the index adds the same to every entry, modulo p. */
static bool add_table(const prover *v, polynomial *out, const gfg_word_node *node) {
    const gfg_big *entries = node->entries, minus_base = gfg_big_negated(entries[0]);
    for (int i = 1; i < 1 << gfg_integer_width(node->x); i++)
        if (gfg_big_compare(gfg_mod_add(entries[i], entries[0], v->p),
                            gfg_mod_add(entries[i & (i - 1)], entries[i & -i], v->p)))
            return false;
    add_term(v, out, 0, 0, gfg_residue(entries[0], v->p));
    for (const gfg_run *run = node->x.runs; run < node->x.runs + node->x.len; run++)
        for (int i = 0; i < run->count; i++)
            add_bits(v, out, run->node, run->first + i, 1,
                     gfg_mod_add(entries[1 << (run->at + i)], minus_base, v->p));
    return true;
}

static bool is_product(const gfg_word_node *node) {
    return node->op == GFG_WORD_MULTIPLY || node->op == GFG_WORD_MASK;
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
    GFG_VEC(term *) spare[32] = {{0}}; /* By the bits of their capacity. */
    polynomial form = {0};
    for (int i = 1; i < v->net->nodes.len; i++) {
        const gfg_word_node *node = &v->net->nodes.at[i];

        gfg_poll(v->net->ctx);
        form.len = 0;
        if (node->op == GFG_WORD_INPUT || is_product(node))
            add_term(v, &form, SHIFTS * i, 0, gfg_big_of(1));
        else if (node->op != GFG_WORD_TABLE) {
            add_integer(v, &form, node->x, gfg_big_of(1));
            add_integer(v, &form, node->y, gfg_big_of(node->op == GFG_WORD_ADD ? 1 : -1));
        } else if (!add_table(v, &form, node))
            return i;
        collect(v, &form);
        const int bits = gfg_width_for(form.len);
        v->forms[i] = (polynomial){spare[bits].len ? spare[bits].at[--spare[bits].len]
                                                   : GFG_NEW(v->net->ctx, term, 1 << bits),
                                   form.len, 0};
        for (int t = 0; t < form.len; t++)
            v->forms[i].at[t] = form.at[t];
        for (int r = 0; r < gfg_run_count(node); r++) {
            const int read = gfg_run_of(node, r).node;
            if (last[read] != i)
                continue;
            const int size = gfg_width_for(v->forms[read].len);
            last[read] = 0;
            if (v->forms[read].at)
                GFG_PUSH(v->net->ctx, spare[size], v->forms[read].at);
        }
    }
    return 0;
}

static polynomial multiplied_out(const prover *v, polynomial form) {
    polynomial out = {0};
    for (int t = 0; t < form.len; t++) {
        const term own = form.at[t];
        const gfg_word_node *node = &v->net->nodes.at[own.variables[0] / SHIFTS];
        if (own.variables[0] % SHIFTS || !is_product(node)) {
            add_term(v, &out, own.variables[0], 0, own.k);
            continue;
        }
        const polynomial x = form_of(v, node->x), y = form_of(v, node->y);
        for (int i = 0; i < x.len; i++)
            for (int j = 0; j < y.len; j++)
                add_term(v, &out, x.at[i].variables[0], y.at[j].variables[0],
                         gfg_mod_mul(own.k, gfg_mod_mul(x.at[i].k, y.at[j].k, v->p), v->p));
    }
    return out;
}

static void subtract_wanted(const prover *v, polynomial *x, const gfg_core *core,
                            const gfg_element *results, int output) {
    const bool has_b = core->preset->operation->has_b;
    const int n = core->prime.n, terms = core->preset->sharing.terms, columns = has_b ? n : 1;
    for (int t = 0; t < terms; t++)
        for (int k = 0; k < n * columns; k++)
            add_term(v, x,
                     SHIFTS * gfg_input_node(v->net, GFG_PORT_A,
                                             (output / n * terms + t) * n + k / columns),
                     has_b * SHIFTS * gfg_input_node(v->net, GFG_PORT_B, t * n + k % columns),
                     gfg_residue(gfg_big_negated(results[k][output % n]), v->p));
    if (core->preset->sharing.addend)
        add_term(v, x, SHIFTS * gfg_input_node(v->net, GFG_PORT_D, output), 0,
                 gfg_residue(gfg_big_of(-1), v->p));
}

/* The first cut that is left over is nearest to the cause. */
static gfg_obstacle blame(const gfg_lifted_words *lifted, polynomial rest, int result_gate) {
    for (int i = 0; i < rest.len; i++) {
        const int64_t variable = rest.at[i].variables[0];
        if (variable % SHIFTS)
            return gfg_obstacle_at(lifted->subject, lifted->gates.at[variable / SHIFTS],
                                   gfg_format(lifted->net.ctx,
                                              "is of a value whose bits from %d up the proof "
                                              "cannot account for: it may overflow",
                                              (int)(variable % SHIFTS)));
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
    prover v = {net, net->p, GFG_NEW(net->ctx, gfg_big, widest + 1),
                GFG_NEW(net->ctx, polynomial, net->nodes.len)};
    for (int k = 0; k <= widest; k++)
        v.powers[k] = gfg_mod_shift(gfg_big_of(1), k, v.p);
    const int table = find_forms(&v);
    if (table)
        return gfg_obstacle_at(lifted->subject, lifted->gates.at[table],
                               "comes from a table that may have a wrong entry: modulo p, it is no "
                               "multiple of its index");
    const gfg_element *results = gfg_results_on_units(core);
    for (int o = 0; o < net->outputs.len; o++) {
        const uint64_t mark = gfg_mark(net->ctx);
        const int gate =
            lifted->subject->ports.at[GFG_PORT_C].bits.at[(ptrdiff_t)o * net->p->bits] >> 1;
        polynomial rest = multiplied_out(&v, form_of(&v, net->outputs.at[o]));
        subtract_wanted(&v, &rest, core, results, o);
        collect(&v, &rest);
        if (rest.len)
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
