#include "spec/arithmetic.h"

#include <string.h>

#include "spec/layout.h"

/* Digit j of GF(q) counts the element that fq.h numbers p^j. Over an extension, the bits of a
 * coefficient are neighbours in either bit order. */
static void unit_on_tables(uint8_t *out, const gfg_core *core, int j) {
    const gfg_field *field = &core->field;
    gfg_elt *coordinates = GFG_NEW(core->ctx, gfg_elt, field->n);
    coordinates[0] = (gfg_elt)gfg_power(field->fq->p, field->extension ? 0 : j);
    gfg_basis_apply(coordinates, field, core->basis.from_field, coordinates);
    gfg_values_to_wires(out, field->fq, (gfg_layout){1, 1, field->n, field->msb}, coordinates);
    if (field->extension) {
        memmove(out + j, out, (size_t)(field->n - j));
        memset(out, 0, (size_t)j);
    }
}

const gfg_base_field *gfg_base_field_of(const gfg_core *core) {
    if (core->base)
        return core->base;
    const ptrdiff_t width = gfg_core_width(core);
    const int digits = core->prime.p ? 1 : core->field.fq->e * gfg_steps_in_power(&core->field);
    uint8_t *units = GFG_NEW(core->ctx, uint8_t, digits * width);
    for (int j = 0; j < digits && !core->prime.p; j++)
        unit_on_tables(units + j * width, core, j);
    units[0] |= core->prime.p != NULL;
    return memcpy(GFG_NEW(core->ctx, gfg_base_field, 1), &(gfg_base_field){digits, units},
                  sizeof(gfg_base_field));
}

const uint8_t *gfg_one_in(const gfg_core *core) {
    const gfg_prime_field *field = &core->prime;
    return field->p ? gfg_element_to_wires(
                          NULL, field,
                          gfg_prime_shift(field, gfg_prime_unit(field, 0), core->montgomery))
                    : gfg_base_field_of(core)->units;
}

static void embed(uint8_t *out, const gfg_core *core, const gfg_base_field *base,
                  const uint8_t *x) {
    gfg_ctx *ctx = core->ctx;
    const ptrdiff_t bits = gfg_digit_bits(core), width = gfg_core_width(core);
    for (ptrdiff_t first = 0; first < width; first += bits) {
        gfg_big sum = {0};
        for (int j = 0; j < base->digits; j++)
            sum = gfg_big_add(
                ctx, sum,
                gfg_big_mul(ctx, gfg_big_of_wires(ctx, x + j * bits, (int)bits),
                            gfg_big_of_wires(ctx, base->units + j * width + first, (int)bits)));
        gfg_big_to_wires(out + first, gfg_big_mod(ctx, sum, gfg_core_p(core)), (int)bits);
    }
}

static void raise_to(uint8_t *out, const gfg_core *core, const gfg_reference *reference,
                     const uint8_t *x, gfg_big exponent) {
    const gfg_formula_value product = {GFG_VALUE_PRODUCT, .length = gfg_core_length(core)};
    const size_t width = (size_t)gfg_core_width(core);
    uint8_t *square = GFG_NEW(core->ctx, uint8_t, (int64_t)width);
    memcpy(out, exponent.size ? x : gfg_one_in(core), width);
    for (int bit = gfg_big_bits(exponent) - 2; bit >= 0; bit--) {
        const uint64_t mark = gfg_mark(core->ctx);
        gfg_poll(core->ctx);
        gfg_arithmetic_of(core)->apply(square, core, reference, &product, out, out);
        if (gfg_big_limb(&exponent, bit / 64) >> bit % 64 & 1)
            gfg_arithmetic_of(core)->apply(out, core, reference, &product, square, x);
        else
            memcpy(out, square, width);
        gfg_release(core->ctx, mark);
    }
}

void gfg_apply(uint8_t *out, const gfg_core *core, const gfg_reference *reference,
               const gfg_base_field *base, const gfg_formula_value *value, const uint8_t *x,
               const uint8_t *y) {
    const uint64_t mark = gfg_mark(core->ctx);
    if (value->op == GFG_VALUE_EMBEDDED)
        embed(out, core, base, x);
    else if (value->op == GFG_VALUE_POWER)
        raise_to(out, core, reference, x, value->exponent);
    else
        gfg_arithmetic_of(core)->apply(out, core, reference, value, x, y);
    gfg_release(core->ctx, mark);
}
