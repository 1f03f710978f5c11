#include "check/proof/relations.h"

#include <stdlib.h>

void gfg_quadratic_add(const gfg_prime *p, gfg_quadratic *out, int64_t first, int64_t second,
                       gfg_big k) {
    if (k.size)
        GFG_PUSH(p->ctx, *out,
                 (gfg_quadratic_term){{GFG_MAX(first, second), GFG_MIN(first, second)}, k});
}

void gfg_quadratic_add_product(const gfg_prime *p, gfg_quadratic *out, gfg_big k, gfg_quadratic x,
                               const gfg_quadratic *y) {
    for (int i = 0; i < x.len && k.size; i++) {
        const gfg_big own = gfg_mod_mul(k, x.at[i].k, p);
        for (int j = 0; j < (y ? y->len : 1); j++)
            gfg_quadratic_add(p, out, x.at[i].variables[0], y ? y->at[j].variables[0] : 0,
                              y ? gfg_mod_mul(own, y->at[j].k, p) : own);
    }
}

static int by_variables(const void *left, const void *right) {
    const int64_t *x = ((const gfg_quadratic_term *)left)->variables,
                  *y = ((const gfg_quadratic_term *)right)->variables;
    const int i = x[0] == y[0];
    return (x[i] > y[i]) - (x[i] < y[i]);
}

void gfg_quadratic_collect(const gfg_prime *p, gfg_quadratic *x) {
    if (x->len)
        qsort(x->at, (size_t)x->len, sizeof *x->at, by_variables);
    int kept = 0;
    for (int i = 0; i < x->len; i++) {
        if (kept && !by_variables(&x->at[kept - 1], &x->at[i]))
            x->at[kept - 1].k = gfg_mod_add(x->at[kept - 1].k, x->at[i].k, p);
        else
            x->at[kept++] = x->at[i];
        kept -= !x->at[kept - 1].k.size;
    }
    x->len = kept;
}

/* NULL if it is linear. */
static const gfg_quadratic_term *leading_term(gfg_quadratic x) {
    for (int i = x.len - 1; i >= 0; i--)
        if (x.at[i].variables[1])
            return &x.at[i];
    return NULL;
}

static void add_row(gfg_relations *r, gfg_quadratic *x, gfg_big k, gfg_quadratic row) {
    gfg_quadratic *sum = &r->scratch;
    sum->len = 0;
    for (int i = 0, j = 0; i < x->len || j < row.len;) {
        const int order = i == x->len ? 1 : j == row.len ? -1 : by_variables(&x->at[i], &row.at[j]);
        gfg_quadratic_term own = order > 0 ? row.at[j] : x->at[i++];
        if (order >= 0)
            own.k = gfg_mod_add(order ? gfg_big_of(0) : own.k, gfg_mod_mul(k, row.at[j++].k, r->p),
                                r->p);
        if (own.k.size)
            GFG_PUSH(r->p->ctx, *sum, own);
    }
    GFG_RESERVE(r->p->ctx, *x, sum->len);
    for (x->len = 0; x->len < sum->len; x->len++)
        x->at[x->len] = sum->at[x->len];
}

bool gfg_make_linear(gfg_relations *r, gfg_quadratic *x) {
    for (const gfg_quadratic_term *lead; (lead = leading_term(*x));) {
        const int row = gfg_table_find(&r->index, lead->variables, sizeof lead->variables);
        if (row < 0)
            return false;
        add_row(r, x, gfg_residue(gfg_big_negated(lead->k), r->p), r->rows.at[row]);
        gfg_poll(r->p->ctx);
    }
    return true;
}

void gfg_relate(gfg_relations *r, gfg_quadratic *x, int64_t fresh) {
    const gfg_prime *p = r->p;
    if (gfg_make_linear(r, x))
        return;
    gfg_quadratic_add(p, x, fresh, 0, gfg_residue(gfg_big_of(-1), p));
    gfg_quadratic_collect(p, x);
    const gfg_quadratic_term *lead = leading_term(*x);
    const gfg_big scale = gfg_mod_div(gfg_big_of(1), lead->k, p);
    const gfg_quadratic row = {GFG_NEW(p->ctx, gfg_quadratic_term, x->len), x->len, 0};
    for (int i = 0; i < x->len; i++) {
        row.at[i] = x->at[i];
        row.at[i].k = gfg_mod_mul(scale, x->at[i].k, p);
    }
    gfg_table_intern(&r->index, lead->variables, sizeof lead->variables, r->rows.len);
    GFG_PUSH(p->ctx, r->rows, row);
    x->len = 0;
    gfg_quadratic_add(p, x, fresh, 0, gfg_big_of(1));
}
