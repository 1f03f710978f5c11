/* The linear equations of a derivation, and its inverses. */
#include <string.h>

#include "gates/linear/optimize.h"
#include "gates/netlist/append.h"
#include "gates/netlist/instance.h"
#include "paths/gates/composer.h"
#include "paths/gates/narrow_inverters.h"

void gfg_keep_value(gfg_composer *c, int v, int first) {
    for (int i = 0; i < gfg_length_in(c, v); i++) {
        const gfg_term signal = c->values[v].signals[i];
        gfg_node *node = &c->net.nodes.at[signal.index];
        const bool is_own = first >= 0 && signal.k == 1 &&
                            gfg_equation_of(node->part) == gfg_equation_of(c->net.part);
        const int coordinate =
            is_own ? GFG_MIN(first + i + 1, GFG_SOME_COORDINATE) : GFG_SOME_COORDINATE;
        if (signal.k && signal.index >= gfg_first_gate(&c->net) && !node->coordinate)
            node->coordinate = (unsigned)coordinate & GFG_SOME_COORDINATE;
    }
}

static gfg_mat map_of(const gfg_composer *c, const gfg_equation *e, gfg_linear_term term) {
    return gfg_map_by_constant(&c->maps, term.k, term.twist, c->d->equations.at[term.value].is_base,
                               e->is_base);
}

/* A value in a group's network: a sum for each coordinate, and a constant beside that. */
typedef struct {
    gfg_term *sums;
    gfg_mat offset;
    int stage;
} member;

typedef struct {
    gfg_composer *c;
    gfg_sums net;
    gfg_table index; /* Of `members`, by equation. Those from outside come first. */
    GFG_VEC(member) members;
    gfg_terms inputs;
    GFG_VEC(gfg_elt) totals; /* A zero for each node. */
} group;

static const member *member_for(const group *g, int v) {
    return &g->members.at[gfg_table_find(&g->index, &v, sizeof v)];
}

static void add_member(group *g, int v, member own) {
    gfg_table_intern(&g->index, &v, sizeof v, g->members.len);
    GFG_PUSH(g->c->ctx, g->members, own);
}

static void add_sources(group *g, const int *members, int count) {
    gfg_composer *c = g->c;
    gfg_ints levels = {0};
    for (int k = 0; k < count; k++) {
        const gfg_linear_terms terms = c->d->equations.at[members[k]].terms;
        for (int t = 0; t < terms.len && !c->values[members[k]].joins_inverter; t++) {
            const int v = terms.at[t].value, length = gfg_length_in(c, v);
            if (!c->values[v].signals || gfg_table_find(&g->index, &v, sizeof v) >= 0)
                continue;
            const member own = {GFG_NEW(c->ctx, gfg_term, length),
                                .offset = gfg_mat_new(c->maps.fq, length, 1)};
            for (int i = 0; i < length; i++) {
                const gfg_term signal = c->values[v].signals[i];
                own.offset.at[i] = signal.index ? 0 : signal.k;
                if (!signal.index || !signal.k)
                    continue;
                own.sums[i] = (gfg_term){g->inputs.len, signal.k};
                GFG_PUSH(c->ctx, g->inputs, (gfg_term){signal.index, 1});
                GFG_PUSH(c->ctx, levels, c->values[v].level);
            }
            add_member(g, v, own);
        }
    }
    g->net = gfg_sums_new(c->maps.fq, gfg_tuning_fan(c->tuning, c->maps.fq), g->inputs.len);
    for (int i = 0; i < levels.len; i++)
        g->net.nodes.at[i].level = levels.at[i];
}

static void add_equation(group *g, int v) {
    gfg_composer *c = g->c;
    gfg_fq *fq = c->maps.fq;
    const gfg_equation *e = &c->d->equations.at[v];
    const int length = gfg_length_in(c, v);
    member own = {GFG_NEW(c->ctx, gfg_term, length), .offset = gfg_constant_column(&c->maps, e)};
    gfg_terms *rows = GFG_NEW(c->ctx, gfg_terms, length);
    for (int t = 0; t < e->terms.len; t++) {
        const member *x = member_for(g, e->terms.at[t].value);
        const gfg_mat map = map_of(c, e, e->terms.at[t]);
        own.stage = GFG_MAX(own.stage, x->stage + 1);
        for (int i = 0; i < length; i++)
            for (int j = map.at ? 0 : i; j < (map.at ? map.cols : i + 1); j++) {
                const gfg_elt k = map.at ? gfg_row(map, i)[j] : 1;
                own.offset.at[i] = fq->add[own.offset.at[i]][fq->mul[k][x->offset.at[j]]];
                if (k && x->sums[j].k)
                    GFG_PUSH(c->ctx, rows[i], gfg_times(fq, k, x->sums[j]));
            }
    }
    GFG_RESERVE(c->ctx, g->totals, g->net.nodes.len);
    for (; g->totals.len < g->net.nodes.len; g->totals.len++)
        g->totals.at[g->totals.len] = 0;
    for (int i = 0; i < length; i++) {
        gfg_terms_collect(fq, &rows[i], g->totals.at);
        own.sums[i] = rows[i].len > 1
                          ? (gfg_term){gfg_sums_push(&g->net, rows[i], own.stage, GFG_STEP_MAP), 1}
                      : rows[i].len ? *rows[i].at
                                    : (gfg_term){0};
    }
    add_member(g, v, own);
}

static gfg_term *plus_constant(gfg_composer *c, gfg_term *signals, gfg_mat constant) {
    for (int i = 0; i < constant.rows; i++)
        signals[i] = gfg_add(&c->net, signals[i], (gfg_term){0, constant.at[i]});
    return signals;
}

/* A value that the user named stays on wires of its own. */
void gfg_compose_linear(gfg_composer *c, const int *members, int count) {
    group g = {c, .index = gfg_table_new(c->ctx)};
    GFG_RESERVE(c->ctx, g.members, 1);
    GFG_RESERVE(c->ctx, g.inputs, 1);
    add_sources(&g, members, count);
    for (int k = 0; k < count; k++) {
        const gfg_composed *value = &c->values[members[k]];
        if (!value->joins_inverter)
            add_equation(&g, members[k]);
        for (int i = 0;
             value->is_wanted && !value->joins_inverter && i < gfg_length_in(c, members[k]); i++)
            GFG_PUSH(c->ctx, g.net.outputs, member_for(&g, members[k])->sums[i]);
    }
    gfg_sums_tidy(&g.net);
    if (g.net.nodes.len > g.net.inputs)
        gfg_optimize(&g.net, c->tuning);
    gfg_begin_part(c, GFG_MAP, *members);
    const bool minds_depth = c->tuning->objective == GFG_OPTIMIZE_DEPTH;
    gfg_term *signals =
        (minds_depth ? gfg_instantiate_shallow : gfg_instantiate)(&c->net, &g.net, g.inputs.at);
    c->net.step = GFG_STEP_MAP;
    for (int k = 0, first = 0; k < count; first += gfg_length_in(c, members[k++])) {
        const int v = members[k];
        if (!c->values[v].is_wanted || c->values[v].joins_inverter)
            continue;
        c->values[v].signals = plus_constant(c, signals, member_for(&g, v)->offset);
        c->values[v].level = gfg_sums_depth(&g.net);
        signals += gfg_length_in(c, v);
        if (c->d->equations.at[v].name == c->d->equations.at[v].owner)
            gfg_keep_value(c, v, first);
    }
}

/* The matrix of a linear equation on one whole value, if that has an inverse. Otherwise it is
 * empty. */
static gfg_mat invertible_map(const gfg_composer *c, int v) {
    const gfg_equation *e = &c->d->equations.at[v];
    const gfg_mat identity = gfg_mat_identity(c->maps.fq, c->maps.n),
                  sum = gfg_mat_new(c->maps.fq, c->maps.n, c->maps.n);
    if (e->kind != GFG_IS_LINEAR || e->is_base)
        return (gfg_mat){0};
    for (int t = 0; t < e->terms.len; t++) {
        if (e->terms.at[t].value != e->terms.at->value ||
            c->d->equations.at[e->terms.at->value].is_base)
            return (gfg_mat){0};
        gfg_axpy(sum.fq, sum.at, 1, gfg_basis_change(map_of(c, e, e->terms.at[t]), identity).at,
                 sum.rows * sum.cols);
    }
    return gfg_mat_kernel(sum).cols ? (gfg_mat){0} : sum;
}

/* Only the descent to half the field has a map at each end. */
void gfg_join_inverters(const gfg_composer *c) {
    const gfg_equation *all = c->d->equations.at;
    const int *readers = gfg_equation_readers(c->ctx, c->d);
    for (int v = c->d->inputs; v < c->d->equations.len && c->maps.n % 2 == 0; v++) {
        const int x = all[v].terms.len ? all[v].terms.at->value : v;
        if (all[v].kind == GFG_IS_INVERSE && readers[x] == 1 && !c->values[x].joins_inverter)
            c->values[x].joins_inverter = invertible_map(c, x).at;
        else if (all[x].kind == GFG_IS_INVERSE && readers[x] == all[v].terms.len &&
                 invertible_map(c, v).at) {
            c->values[v].joins_inverter = true;
            c->values[x].after = v;
        }
    }
}

/* With M x + k before it, the inverter takes x + k / M. */
void gfg_compose_inverse(gfg_composer *c, int v) {
    const gfg_equation *all = c->d->equations.at;
    const int x = all[v].terms.at->value, after = c->values[v].after, result = after ? after : v,
              n = c->maps.n, source = c->values[x].signals ? x : all[x].terms.at->value;
    const gfg_mat ends[] = {source == x ? (gfg_mat){0} : invertible_map(c, x),
                            after ? invertible_map(c, after) : (gfg_mat){0}};
    const gfg_netlist *inverter = gfg_inverter_between(&c->design->base.request, ends);
    gfg_term *operand = memcpy(GFG_NEW(c->ctx, gfg_term, n), c->values[source].signals,
                               (size_t)n * sizeof *operand);
    gfg_keep_value(c, source, -1);
    gfg_begin_part(c, GFG_INVERSE, result);
    c->net.step = GFG_STEP_INVERT;
    if (source != x)
        plus_constant(c, operand,
                      gfg_mat_mul(gfg_mat_inverse(*ends), gfg_constant_column(&c->maps, &all[x])));
    const int first = c->net.nodes.len;
    gfg_term *signals =
        (c->maps.fq->p == 2 ? gfg_append_cells : gfg_append_gates)(&c->net, inverter, operand);
    for (int node = first; node < c->net.nodes.len; node++)
        c->net.nodes.at[node].part = c->net.part;
    c->values[result].signals =
        plus_constant(c, signals, gfg_constant_column(&c->maps, &all[result]));
    c->values[result].level = c->values[source].level + gfg_count(inverter).depth;
    gfg_keep_value(c, result, 0);
}
