/* The bits of the coefficients, in a field over a large GF(2^e). With the bit order msb, a port has
 * all its coordinates backwards. The bits of each coefficient are then backwards here, which undoes
 * that. */
#include "spec/basis.h"

static void in_order(gfg_elt *out, const gfg_field *field, const gfg_elt *bits) {
    const int e = field->extension->base->e;
    for (int i = 0; i < field->n; i++)
        out[i] = bits[field->msb ? i + e - 1 - 2 * (i % e) : i];
}

static gfg_mat elements(const gfg_field *field) {
    const gfg_mat plain = gfg_mat_inverse(field->extension->powers),
                  out = gfg_mat_new(field->fq, field->n, field->n);
    for (int r = 0; r < field->n; r++)
        in_order(gfg_row(out, r), field, gfg_row(plain, r));
    return out;
}

static void multiply(gfg_elt *c, const gfg_field *field, const gfg_reference *reference,
                     const gfg_elt *a, const gfg_elt *b) {
    (void)reference;
    gfg_elt *x = GFG_NEW(field->fq->ctx, gfg_elt, field->n),
            *y = GFG_NEW(field->fq->ctx, gfg_elt, field->n);
    in_order(x, field, a);
    in_order(y, field, b);
    gfg_extension_mul(x, field->extension, x, y);
    in_order(c, field, x);
}

const gfg_basis_kind gfg_coefficient_basis = {"polynomial", elements, .multiply = multiply};
