/* The arithmetic of a field over GF(q), for q up to 256, in any basis. */
#include <stdlib.h>
#include <string.h>

#include "spec/arithmetic.h"

static gfg_layout one_value(const gfg_core *core, int length) {
    return (gfg_layout){1, 1, length, core->field.msb};
}

static const gfg_reference *prepare(const gfg_core *core, int power) {
    return gfg_reference_new(&core->field, power);
}

static void apply(uint8_t *out, const gfg_core *core, const gfg_reference *reference,
                  const gfg_formula_value *value, const uint8_t *x, const uint8_t *y) {
    const gfg_field *field = &core->field;
    const int length = value->op == GFG_VALUE_UNREDUCED ? field->n : value->length;
    gfg_elt *a = GFG_NEW(core->ctx, gfg_elt, 3 * (int64_t)value->length), *b = a + length,
            *c = b + length;
    gfg_values_of_wires(a, field->fq, one_value(core, length), x);
    if (value->op <= GFG_VALUE_UNREDUCED)
        gfg_values_of_wires(b, field->fq, one_value(core, length), y);
    switch (value->op) {
    case GFG_VALUE_SUM:
    case GFG_VALUE_DIFFERENCE:
        gfg_axpy(field->fq, c = a, value->op == GFG_VALUE_SUM ? 1 : field->fq->neg[1], b, length);
        break;
    case GFG_VALUE_PRODUCT:
        gfg_basis_mul(c, field, &core->basis, reference, a, b);
        break;
    case GFG_VALUE_UNREDUCED:
        gfg_reference_product(c, reference, a, b, length);
        break;
    case GFG_VALUE_CONVERTED:
        gfg_basis_apply(c, field, value->to->change, a);
        break;
    default:
        gfg_basis_apply(c, field, core->basis.to_field, a);
        (value->op == GFG_VALUE_INVERSE ? gfg_reference_invert
                                        : gfg_reference_frobenius)(c, reference, c);
        gfg_basis_apply(c, field, core->basis.from_field, c);
    }
    gfg_values_to_wires(out, field->fq, one_value(core, value->length), c);
}

/* The patterns are 0; the first, second and last element of the basis; the largest; and an
 * alternating one. */
static void draw(uint8_t *out, const gfg_core *core, int i, int length, int how,
                 gfg_random *random) {
    const gfg_fq *fq = core->field.fq;
    const int q = fq->q, patterns[GFG_PATTERNS] = {
                             0, i == 0, i == 1, i == length - 1, q - 1, i % 2 ? q - 1 : q - 2};
    const gfg_elt own =
        (gfg_elt)(how < 0 ? gfg_random_below(random, q) : patterns[how % GFG_PATTERNS]);
    gfg_values_to_wires(out + (ptrdiff_t)gfg_layout_slot(one_value(core, length), 0, i) * fq->bits,
                        fq, one_value(core, 1), &own);
}

static const uint8_t *wires_of(const gfg_core *core, const gfg_elt *values, int count, int length) {
    uint8_t *bits = GFG_NEW(core->ctx, uint8_t, (int64_t)count * length * core->field.fq->bits);
    gfg_values_to_wires(bits, core->field.fq, (gfg_layout){1, count, length, core->field.msb},
                        values);
    return bits;
}

static const uint8_t *parse(const gfg_core *core, const char *what, const char *text, int count,
                            int length) {
    return wires_of(core, gfg_values_parse(&core->field, what, text, count, length), count, length);
}

static const uint8_t *power_of_x(const gfg_core *core, int exponent) {
    const gfg_field *field = &core->field;
    const gfg_poly x = gfg_field_x(field);
    if (!x.len ||
        (exponent < 0 && !(field->extension ? *field->extension->modulus : *field->modulus.at)))
        return NULL;
    const gfg_poly base = exponent < 0 ? gfg_poly_invmod(x, field->modulus) : x;
    const gfg_poly power = gfg_poly_powmod(base, abs(exponent), field->modulus);
    gfg_elt *coordinates = GFG_NEW(core->ctx, gfg_elt, field->n);
    memcpy(coordinates, power.at, (size_t)power.len);
    gfg_basis_apply(coordinates, field, core->basis.from_field, coordinates);
    return wires_of(core, coordinates, 1, field->n);
}

const gfg_arithmetic gfg_on_tables = {prepare, apply, draw, parse, power_of_x, .has_edges = false};
