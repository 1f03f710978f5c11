#include "spec/derivation.h"

int *gfg_equation_readers(gfg_ctx *ctx, const gfg_derivation *d) {
    int *readers = GFG_NEW(ctx, int, d->equations.len);
    for (const gfg_equation *e = d->equations.at; e < d->equations.at + d->equations.len; e++)
        for (int i = 0; i < gfg_operand_count(e); i++)
            readers[*gfg_operand_of(e, i)]++;
    for (int o = 0; o < d->outputs.len; o++)
        readers[d->outputs.at[o]]++;
    return readers;
}

int *gfg_equation_layers(gfg_ctx *ctx, const gfg_derivation *d) {
    int *layers = GFG_NEW(ctx, int, d->equations.len);
    for (int v = 0; v < d->equations.len; v++) {
        const gfg_equation *e = &d->equations.at[v];
        for (int i = 0; i < gfg_operand_count(e); i++)
            layers[v] =
                GFG_MAX(layers[v], layers[*gfg_operand_of(e, i)] +
                                       (i < 2 * e->products.len || e->kind == GFG_IS_INVERSE));
    }
    return layers;
}

/* Odd for a linear equation, and even for any other. Only linear ones read their own rank. */
static int *ranks_of(gfg_ctx *ctx, const gfg_derivation *d) {
    int *ranks = GFG_NEW(ctx, int, d->equations.len);
    for (int v = d->inputs; v < d->equations.len; v++) {
        const gfg_equation *e = &d->equations.at[v];
        for (int i = 0; i < gfg_operand_count(e); i++)
            ranks[v] = GFG_MAX(ranks[v], ranks[*gfg_operand_of(e, i)]);
        ranks[v] = (ranks[v] | 1) + (e->kind != GFG_IS_LINEAR);
    }
    return ranks;
}

static int first_of(int *groups, int v) {
    while (groups[v] != v)
        v = groups[v] = groups[groups[v]];
    return v;
}

static void join(int *groups, int v, int w) {
    v = first_of(groups, v);
    w = first_of(groups, w);
    groups[GFG_MAX(v, w)] = GFG_MIN(v, w);
}

int *gfg_linear_groups(gfg_ctx *ctx, const gfg_derivation *d) {
    const int count = d->equations.len, *ranks = ranks_of(ctx, d),
              *order = gfg_order_by(ctx, ranks, count);
    int *groups = GFG_NEW(ctx, int, count), *last_reader = GFG_NEW(ctx, int, count);
    for (int v = 0; v < count; v++)
        groups[v] = last_reader[v] = v;
    for (int k = 0; k < count; k++) {
        const int v = order[k];
        const gfg_equation *e = &d->equations.at[v];
        for (int i = 0; e->kind == GFG_IS_LINEAR && i < e->terms.len; i++) {
            int *other = &last_reader[e->terms.at[i].value];
            if (ranks[*other] == ranks[v])
                join(groups, v, *other);
            *other = v;
        }
    }
    for (int v = 0; v < count; v++)
        groups[v] = first_of(groups, v);
    return groups;
}

const int *gfg_order_of_groups(gfg_ctx *ctx, const gfg_derivation *d, const int *groups) {
    const int count = d->equations.len, *ranks = ranks_of(ctx, d),
              *by_group = gfg_order_by(ctx, groups, count);
    int *keys = GFG_NEW(ctx, int, count);
    for (int k = 0; k < count; k++)
        keys[k] = ranks[by_group[k]];
    int *order = gfg_order_by(ctx, keys, count);
    for (int k = 0; k < count; k++)
        order[k] = by_group[order[k]];
    return order;
}

gfg_derivation_counts gfg_count_derivation(gfg_ctx *ctx, const gfg_derivation *d) {
    const uint64_t mark = gfg_mark(ctx);
    bool *is_factor = GFG_NEW(ctx, bool, d->equations.len);
    gfg_derivation_counts c = {0};
    for (const gfg_equation *e = d->equations.at; e < d->equations.at + d->equations.len; e++) {
        c.products += e->products.len;
        c.inverses += e->kind == GFG_IS_INVERSE;
        c.terms += e->terms.len;
        if (!gfg_has_whole_products(d, e))
            continue;
        c.whole_products += e->products.len;
        c.sums++;
        for (int i = 0; i < 2 * e->products.len; i++) {
            c.factors += !is_factor[*gfg_operand_of(e, i)];
            is_factor[*gfg_operand_of(e, i)] = true;
        }
    }
    gfg_release(ctx, mark);
    return c;
}
