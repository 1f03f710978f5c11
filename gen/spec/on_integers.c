/* The arithmetic of a field over an odd prime of any size, plain or in Montgomery's form. */
#include <string.h>

#include "algebra/field/operand.h"
#include "spec/arithmetic.h"

gfg_element gfg_element_of_wires(const gfg_prime_field *field, const uint8_t *bits) {
    gfg_big *out = GFG_NEW(field->ctx, gfg_big, field->n);
    for (ptrdiff_t i = 0; i < field->n; i++)
        out[i] = gfg_big_of_wires(field->ctx, bits + i * field->p->bits, field->p->bits);
    return out;
}

uint8_t *gfg_element_to_wires(uint8_t *bits, const gfg_prime_field *field, gfg_element element) {
    bits = bits ? bits : GFG_NEW(field->ctx, uint8_t, (int64_t)field->n * field->p->bits);
    for (ptrdiff_t i = 0; i < field->n; i++)
        gfg_big_to_wires(bits + i * field->p->bits, element[i], field->p->bits);
    return bits;
}

static void apply(uint8_t *out, const gfg_core *core, const gfg_reference *reference,
                  const gfg_formula_value *value, const uint8_t *x, const uint8_t *y) {
    (void)reference;
    const gfg_prime_field *field = &core->prime;
    const gfg_element a = gfg_element_of_wires(field, x),
                      b = value->op <= GFG_VALUE_PRODUCT ? gfg_element_of_wires(field, y) : a;
    gfg_big *sum = GFG_NEW(core->ctx, gfg_big, field->n);
    gfg_element c = sum;
    if (value->op == GFG_VALUE_PRODUCT)
        c = gfg_prime_shift(field, gfg_prime_mul(field, a, b), -core->montgomery);
    else if (value->op == GFG_VALUE_INVERSE)
        c = gfg_prime_shift(field, gfg_prime_invert(field, a), 2 * core->montgomery);
    else if (value->op == GFG_VALUE_FROBENIUS)
        c = gfg_prime_frobenius(field, a, value->power);
    else
        GFG_ASSERT(core->ctx, value->op <= GFG_VALUE_DIFFERENCE);
    for (int i = 0; c == sum && i < field->n; i++)
        sum[i] =
            gfg_mod_add(a[i], value->op == GFG_VALUE_SUM ? b[i] : gfg_big_negated(b[i]), field->p);
    gfg_element_to_wires(out, field, c);
}

gfg_big gfg_edge_value(const gfg_prime *p, gfg_random *random) {
    gfg_ctx *ctx = p->ctx;
    const int k = gfg_random_below(random, p->bits);
    const gfg_big one = gfg_big_of(1), last = gfg_big_sub(ctx, p->value, one),
                  limb = gfg_big_shift(ctx, one, k),
                  top = gfg_big_shift(ctx, gfg_big_shift(ctx, last, -k), k);
    const gfg_big values[] = {{0},
                              {0},
                              one,
                              last,
                              last,
                              gfg_big_of(-2),
                              gfg_big_shift(ctx, last, -1),
                              limb,
                              gfg_big_sub(ctx, limb, one),
                              gfg_big_negated(limb),
                              top,
                              gfg_big_sub(ctx, top, one)};
    return gfg_residue(values[gfg_random_below(random, GFG_LENGTH(values))], p);
}

/* The patterns are 0, 1, all p - 1, two alternating ones, and all ones below the top bit. */
static void draw(uint8_t *out, const gfg_core *core, int i, int length, int how,
                 gfg_random *random) {
    (void)length;
    const gfg_prime *p = core->prime.p;
    const int patterns[GFG_PATTERNS] = {0, i == 0, -1, i % 2 ? -1 : 0, i % 2 ? 0 : -2, -1};
    const gfg_big own =
        how == GFG_AT_RANDOM ? gfg_big_below(p->ctx, random, p->value)
        : how == GFG_ON_AN_EDGE
            ? gfg_edge_value(p, random)
            : gfg_mod_add(
                  gfg_big_of(patterns[how % GFG_PATTERNS]),
                  gfg_big_shift(p->ctx, gfg_big_of((how + 1) % GFG_PATTERNS == 0), p->bits - 1), p);
    gfg_big_to_wires(out + (ptrdiff_t)i * p->bits, own, p->bits);
}

static const uint8_t *parse(const gfg_core *core, const char *what, const char *text, int count,
                            int length) {
    gfg_ctx *ctx = core->ctx;
    const gfg_prime *p = core->prime.p;
    const char *size = gfg_format(ctx, "%s^%d", gfg_big_text(ctx, p->value, 10), length);
    const gfg_operand_form form = {what, gfg_field_phrase(ctx, size, NULL), count * length, p->bits,
                                   p->value};
    const gfg_typed_operand typed = gfg_operand_parse(ctx, &form, text);
    uint8_t *bits = GFG_NEW(ctx, uint8_t, (int64_t)form.count * p->bits);
    if (typed.wires.len)
        memcpy(bits, typed.wires.at, (size_t)typed.wires.len);
    for (int i = 0; i < form.count; i++) {
        uint8_t *own = bits + (ptrdiff_t)i * p->bits;
        const gfg_big value =
            typed.coefficients ? typed.coefficients[i] : gfg_big_of_wires(ctx, own, p->bits);
        if (gfg_big_compare(value, p->value) >= 0)
            gfg_reject(ctx,
                       "%s %s is not in %s: coefficient %d is not below p.\nEach takes %d bits, "
                       "lowest first.%s",
                       what, gfg_excerpt(ctx, text), form.field, i % length, p->bits,
                       typed.digits[gfg_count_digits(typed.digits, 10)]
                           ? ""
                           : " It was read as hexadecimal; for decimal, write \"'d\" before it.");
        gfg_big_to_wires(own, gfg_residue(typed.is_negated[i] ? gfg_big_negated(value) : value, p),
                         p->bits);
    }
    return bits;
}

/* On tables, parsing notes that by itself. */
void gfg_note_radix(const gfg_core *core, const char *what, const char *hex) {
    const char *sign = gfg_skip(&hex, "-") ? "-" : "";
    const int length = (int)strlen(hex);
    if (core->prime.p && length > 1 && hex[0] != '0' && gfg_count_digits(hex, 10) == length &&
        4 * (length - 1) < core->prime.p->bits)
        gfg_note(core->ctx, "%s %s%s was read as hexadecimal. For decimal, write \"%s'd%s\".", what,
                 sign, hex, sign, hex);
}

static const uint8_t *power_of_x(const gfg_core *core, int exponent) {
    const gfg_prime_field *field = &core->prime;
    if ((field->n == 1 || exponent < 0) && !field->modulus->size)
        return NULL;
    return gfg_element_to_wires(
        NULL, field,
        gfg_prime_shift(field, gfg_prime_power_of_x(field, exponent), core->montgomery));
}

const gfg_arithmetic gfg_on_integers = {NULL, apply, draw, parse, power_of_x, .has_edges = true};
