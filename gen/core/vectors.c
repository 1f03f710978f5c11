#include "core/vectors.h"

gfg_vectors gfg_vectors_new(const gfg_field *field, uint64_t seed) {
    gfg_ctx *ctx = field->fq->ctx;
    return (gfg_vectors){field,
                         gfg_reference_new(field),
                         {seed},
                         0,
                         GFG_NEW(ctx, gfg_elt, field->n),
                         GFG_NEW(ctx, gfg_elt, field->n),
                         GFG_NEW(ctx, gfg_elt, field->n)};
}

static gfg_elt corner(const gfg_field *field, int which, int i) {
    const int top = field->fq->q - 1;
    const int values[GFG_CORNER_VALUES] = {
        0, i == 0, i == 1, i == field->n - 1, top, i % 2 ? top : top - 1};
    return (gfg_elt)values[which];
}

void gfg_vectors_next(gfg_vectors *v) {
    const bool is_corner = v->made < GFG_CORNER_VECTORS;
    for (int i = 0; i < v->field->n; i++) {
        v->a[i] = is_corner ? corner(v->field, v->made / GFG_CORNER_VALUES, i)
                            : (gfg_elt)gfg_random_below(&v->random, v->field->fq->q);
        v->b[i] = is_corner ? corner(v->field, v->made % GFG_CORNER_VALUES, i)
                            : (gfg_elt)gfg_random_below(&v->random, v->field->fq->q);
    }
    v->made++;
    gfg_reference_mul(v->c, v->reference, v->a, v->b);
}
