#include "check/proof/wanted.h"

#include "spec/arithmetic.h"
#include "spec/obligation.h"

typedef struct {
    gfg_relations *relations;
    const gfg_core *core;
    const gfg_derivation *d;
    int n;
    gfg_element *products; /* Entry i n + j is that of coefficients i and j. */
    gfg_quadratic *forms;  /* n for each equation. */
    gfg_table map_index;
    GFG_VEC(const gfg_big *) maps;
    int64_t variables;
} worker;

static gfg_quadratic *forms_of(const worker *w, int equation) {
    return w->forms + (ptrdiff_t)equation * w->n;
}

static const gfg_big *map_for(worker *w, int k, int twist) {
    const int number =
        gfg_table_intern(&w->map_index, (const int[]){k, twist}, sizeof(int[2]), w->maps.len);
    if (number == w->maps.len)
        GFG_PUSH(w->core->ctx, w->maps, gfg_map_on_integers(w->core, w->d->constants.at[k], twist));
    return w->maps.at[number];
}

static gfg_quadratic sum_of_products(worker *w, const gfg_equation *e, int coefficient) {
    const gfg_prime *p = w->core->prime.p;
    gfg_quadratic out = {0};
    for (const gfg_factors *own = e->products.at; own < e->products.at + e->products.len; own++)
        for (int k = 0; k < w->n * w->n; k++) {
            const gfg_big entry = w->products[k][coefficient];
            gfg_quadratic_add_product(
                p, &out, gfg_residue(own->negative ? gfg_big_negated(entry) : entry, p),
                forms_of(w, own->x)[k / w->n], &forms_of(w, own->y)[k % w->n]);
        }
    gfg_quadratic_collect(p, &out);
    GFG_ASSERT(p->ctx, w->variables + 1 < GFG_WANTED_VARIABLES);
    gfg_relate(w->relations, &out, ++w->variables);
    return out;
}

static void add_image(worker *w, gfg_quadratic *out, int rows, const gfg_big *map,
                      const gfg_quadratic *x) {
    for (int k = 0; k < rows * w->n; k++)
        gfg_quadratic_add_product(w->core->prime.p, &out[k / w->n], map[k], x[k % w->n], NULL);
}

/* A value in the base field has zeros above its first coefficient. */
static void work_out(worker *w, int v) {
    const gfg_equation *e = &w->d->equations.at[v];
    const gfg_prime_field *field = &w->core->prime;
    const int rows = e->is_base ? 1 : w->n;
    gfg_quadratic *out = forms_of(w, v);
    if (e->products.len) {
        gfg_quadratic *sums = GFG_NEW(field->ctx, gfg_quadratic, w->n);
        for (int i = 0; i < w->n; i++)
            sums[i] = sum_of_products(w, e, i);
        add_image(w, out, rows, map_for(w, e->k, e->twist), sums);
    }
    for (const gfg_linear_term *t = e->terms.at; t && t < e->terms.at + e->terms.len; t++)
        add_image(w, out, rows, map_for(w, t->k, t->twist), forms_of(w, t->value));
    const gfg_element constant = gfg_element_of_wires(field, w->d->constants.at[e->constant]);
    for (int i = 0; i < rows; i++) {
        gfg_quadratic_add(field->p, &out[i], 0, 0, constant[i]);
        gfg_quadratic_collect(field->p, &out[i]);
    }
}

const gfg_quadratic *gfg_wanted_forms(gfg_relations *r, const gfg_core *core,
                                      const gfg_derivation *d, const int64_t *inputs) {
    const gfg_prime_field *field = &core->prime;
    const int n = field->n;
    worker w = {r,
                core,
                d,
                n,
                GFG_NEW(core->ctx, gfg_element, (int64_t)n * n),
                GFG_NEW(core->ctx, gfg_quadratic, (int64_t)d->equations.len * n),
                .map_index = gfg_table_new(core->ctx)};
    GFG_RESERVE(core->ctx, w.maps, 1);
    for (int k = 0; k < n * n; k++)
        w.products[k] = gfg_prime_shift(
            field, gfg_prime_mul(field, gfg_prime_unit(field, k / n), gfg_prime_unit(field, k % n)),
            -core->montgomery);
    for (int v = 0; v < d->equations.len; v++) {
        GFG_ASSERT(core->ctx, d->equations.at[v].kind != GFG_IS_INVERSE);
        for (int i = 0; v < d->inputs && i < (d->equations.at[v].is_base ? 1 : n); i++)
            gfg_quadratic_add(field->p, &forms_of(&w, v)[i], *inputs++, 0, gfg_big_of(1));
        if (v >= d->inputs)
            work_out(&w, v);
    }
    gfg_quadratic *out = GFG_NEW(core->ctx, gfg_quadratic, (int64_t)d->outputs.len * n);
    for (int o = 0; o < d->outputs.len * n; o++)
        out[o] = forms_of(&w, d->outputs.at[o / n])[o % n];
    return out;
}
