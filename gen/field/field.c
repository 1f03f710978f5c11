#include "field/field.h"

#include <string.h>

#include "base/text.h"
#include "field/field_name.h"
#include "field/modulus.h"
#include "field/modulus_text.h"
#include "field/number.h"
#include "field/typed.h"

gfg_field gfg_field_parse(gfg_ctx *ctx, const char *name, const char *modulus) {
    const gfg_field_name named = gfg_field_name_parse(ctx, name);
    gfg_field field = {.fq = gfg_fq_get(ctx, named.q), .n = named.n, .msb = named.msb};
    gfg_progress(ctx, "finding the modulus");
    const char *wanted = modulus ? modulus : named.modulus;
    field.modulus = wanted ? gfg_modulus_parse(field.fq, field.n, wanted)
                           : gfg_standard_modulus(field.fq, field.n);
    if (named.modulus && modulus &&
        !gfg_poly_equal(field.modulus, gfg_modulus_parse(field.fq, field.n, named.modulus)))
        gfg_reject(ctx, "the field %s has its own modulus.\nWrite --field 2^%d to use another.",
                   named.name, field.n);
    return field;
}

int gfg_field_width(const gfg_field *field) {
    return field->n * field->fq->bits;
}

int gfg_field_position(const gfg_field *field, int i) {
    return field->msb ? field->n - 1 - i : i;
}

/* Operands are hexadecimal, also where they look binary, or look decimal in a field of integers. */
static void note_other_radix(const gfg_field *field, const char *typed, gfg_bits bits) {
    gfg_ctx *ctx = field->fq->ctx;
    const char *digits = gfg_typed_without(ctx, typed, " _"), *shown = gfg_excerpt(ctx, digits);
    const int length = (int)strlen(digits);
    gfg_bits other;
    if (gfg_starts_with(digits, "0b") && length > 2 &&
        gfg_count_digits(digits + 2, 2) == length - 2)
        gfg_note(ctx, "the operand %s was read as hexadecimal, 0x%s. For binary, write \"'b%s\".",
                 shown, shown, shown + 2);
    else if (field->n == 1 && field->fq->e == 1 && gfg_count_digits(digits, 10) == length &&
             gfg_bits_value(bits) > 9 && gfg_typed_number(&other, ctx, "the operand", digits, 10) &&
             gfg_bits_value(other) < field->fq->q)
        gfg_note(ctx,
                 "the operand %s was read as hexadecimal, which is %d, and the result is "
                 "hexadecimal too. For decimal %s, write 0x%x.",
                 shown, gfg_bits_value(bits), shown, (unsigned)gfg_bits_value(other));
}

gfg_elt *gfg_element_parse(const gfg_field *field, const char *hex) {
    const gfg_fq *fq = field->fq;
    const char *what = "the operand", *shown = gfg_excerpt(fq->ctx, hex),
               *typed = gfg_typed(fq->ctx, what, hex);
    gfg_bits bits;
    if (!gfg_typed_bytes(&bits, fq->ctx, what, typed) &&
        !gfg_typed_number(&bits, fq->ctx, what, typed, 16))
        gfg_reject(fq->ctx, "the operand \"%s\" is not a hexadecimal number.", shown);
    note_other_radix(field, typed, bits);
    if (bits.len > gfg_field_width(field))
        gfg_reject(fq->ctx, "the operand %s has %d bits, but a port of GF(%d^%d) has %d.", shown,
                   bits.len, fq->q, field->n, gfg_field_width(field));
    gfg_elt *element = GFG_NEW(fq->ctx, gfg_elt, field->n);
    for (int i = 0; i < field->n; i++) {
        const int first = gfg_field_position(field, i) * fq->bits;
        int pattern = 0;
        for (int b = 0; b < fq->bits && first + b < bits.len; b++)
            pattern |= bits.at[first + b] << b;
        const int value = gfg_fq_unpack(fq, pattern);
        if (value < 0)
            gfg_reject(fq->ctx,
                       "the operand %s is not in GF(%d^%d): the coefficient of x^%d has a digit "
                       "over %d.\nEach digit takes %d bits.",
                       shown, fq->q, field->n, i, fq->p - 1, fq->digit_bits);
        element[i] = (gfg_elt)value;
    }
    return element;
}

char *gfg_values_hex(const gfg_field *field, const gfg_elt *values, int count, int length) {
    const gfg_fq *fq = field->fq;
    const int digits = (count * length * fq->bits + 3) / 4;
    char *hex = GFG_NEW(fq->ctx, char, digits + 1);
    for (int i = 0; i < count * length; i++) {
        const int pattern = gfg_fq_pack(fq, values[i]),
                  slot = field->msb ? i + length - 1 - 2 * (i % length) : i;
        for (int b = 0, bit = slot * fq->bits; b < fq->bits; b++, bit++)
            hex[digits - 1 - bit / 4] =
                (char)(hex[digits - 1 - bit / 4] | (pattern >> b & 1) << bit % 4);
    }
    for (int i = 0; i < digits; i++)
        hex[i] = "0123456789abcdef"[(int)hex[i]];
    return hex;
}

char *gfg_element_hex(const gfg_field *field, const gfg_elt *element) {
    return gfg_values_hex(field, element, 1, field->n);
}
