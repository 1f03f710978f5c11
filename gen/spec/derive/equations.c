#include "spec/derive/equations.h"

#include <string.h>

#include "spec/names.h"

gfg_deriving gfg_deriving_new(gfg_constants *constants) {
    gfg_ctx *ctx = constants->core->ctx;
    return (gfg_deriving){ctx, constants, .index = gfg_table_new(ctx)};
}

static void describe(gfg_deriving *d, int x, int y, int z) {
    GFG_PUSH(d->ctx, d->key, x);
    GFG_PUSH(d->ctx, d->key, y);
    GFG_PUSH(d->ctx, d->key, z);
}

int gfg_add_equation(gfg_deriving *d, gfg_equation e) {
    if (e.kind == GFG_IS_LINEAR && e.terms.len == 1 && !e.constant &&
        e.terms.at->k == GFG_CONSTANT_ONE && !e.terms.at->twist)
        return e.terms.at->value;
    d->key.len = 0;
    describe(d, (int)e.kind, e.kind == GFG_IS_INPUT ? d->out.inputs++ : e.constant, e.products.len);
    describe(d, e.k, e.twist, 0);
    for (const gfg_factors *f = e.products.at; f && f < e.products.at + e.products.len; f++)
        describe(d, GFG_MIN(f->x, f->y), GFG_MAX(f->x, f->y), f->negative);
    for (int i = 0; i < e.terms.len; i++)
        describe(d, e.terms.at[i].k, e.terms.at[i].value, e.terms.at[i].twist);
    const int number = gfg_table_intern(&d->index, d->key.at, (size_t)d->key.len * sizeof(int),
                                        d->out.equations.len);
    if (number == d->out.equations.len)
        GFG_PUSH(d->ctx, d->out.equations, e);
    return number;
}

int gfg_add_linear(gfg_deriving *d, gfg_linear_terms terms, int constant) {
    bool is_base = d->constants->base->digits < gfg_core_degree(d->constants->core) &&
                   gfg_constant_is_base(d->constants, constant);
    for (int i = 0; i < terms.len && is_base; i++)
        is_base = d->out.equations.at[terms.at[i].value].is_base &&
                  gfg_constant_is_base(d->constants, terms.at[i].k);
    return gfg_add_equation(d, (gfg_equation){GFG_IS_LINEAR, terms, constant, .is_base = is_base});
}

int gfg_add_term(gfg_deriving *d, gfg_linear_term term) {
    gfg_linear_terms terms = {0};
    GFG_PUSH(d->ctx, terms, term);
    return gfg_add_linear(d, terms, GFG_CONSTANT_ZERO);
}

void gfg_name_equation(gfg_deriving *d, int equation, const char *name) {
    gfg_equation *e = &d->out.equations.at[equation];
    e->name = e->name ? e->name : name;
}

gfg_derivation gfg_needed_part(const gfg_deriving *d) {
    const gfg_derivation *all = &d->out;
    gfg_derivation out = {.inputs = all->inputs};
    int *map = GFG_NEW(d->ctx, int, all->equations.len);
    for (int o = 0; o < all->outputs.len; o++)
        map[all->outputs.at[o]] = 1;
    for (int v = all->equations.len - 1; v >= 0; v--)
        for (int i = 0; map[v] && i < gfg_operand_count(&all->equations.at[v]); i++)
            map[*gfg_operand_of(&all->equations.at[v], i)] = 1;
    for (int v = 0; v < all->equations.len; v++) {
        const gfg_equation *e = &all->equations.at[v];
        if (!map[v] && v >= all->inputs)
            continue;
        for (int i = 0; i < gfg_operand_count(e); i++)
            *gfg_operand_of(e, i) = map[*gfg_operand_of(e, i)];
        map[v] = out.equations.len;
        GFG_PUSH(d->ctx, out.equations, *e);
    }
    for (int o = 0; o < all->outputs.len; o++)
        GFG_PUSH(d->ctx, out.outputs, map[all->outputs.at[o]]);
    for (int k = 0; k < d->constants->wires.len; k++)
        GFG_PUSH(d->ctx, out.constants, d->constants->wires.at[k]);
    return out;
}

static const char *unique(gfg_table *taken, const char *name, int number) {
    while (gfg_is_keyword(name) || gfg_table_intern(taken, name, strlen(name), number) != number)
        name = gfg_format(taken->ctx, "%s_", name);
    return name;
}

void gfg_finish_names(gfg_ctx *ctx, gfg_derivation *d) {
    gfg_equation *all = d->equations.at;
    gfg_table taken = gfg_table_new(ctx);
    int *owners = GFG_NEW(ctx, int, d->equations.len), *parts = GFG_NEW(ctx, int, d->equations.len);
    for (int v = 0; v < d->equations.len; v++) {
        all[v].owner = all[v].name;
        all[v].name = all[v].name ? unique(&taken, all[v].name, v) : NULL;
    }
    for (int v = d->equations.len - 1; v >= 0; v--) {
        owners[v] = all[v].name ? v : owners[v];
        for (int i = 0; i < gfg_operand_count(&all[v]); i++)
            owners[*gfg_operand_of(&all[v], i)] = owners[v];
    }
    for (int v = 0; v < d->equations.len; v++)
        if (!all[v].name) {
            all[v].owner = all[owners[v]].owner;
            all[v].name =
                unique(&taken, gfg_format(ctx, "%s_part%d", all[v].owner, ++parts[owners[v]]), v);
        }
}
