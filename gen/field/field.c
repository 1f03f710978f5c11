#include "field/field.h"

#include <string.h>

#include "base/text.h"
#include "field/field_name.h"
#include "field/modulus.h"
#include "field/modulus_text.h"
#include "field/number.h"
#include "field/primitive.h"
#include "field/typed.h"

gfg_field gfg_field_parse(gfg_ctx *ctx, const char *name, const char *modulus) {
    const gfg_field_name named = gfg_field_name_parse(ctx, name);
    gfg_field field = {
        .fq = gfg_fq_get(ctx, named.q), .n = named.n, .msb = named.msb, .basis = named.basis};
    gfg_progress(ctx, "finding the modulus");
    const char *wanted = modulus ? modulus : named.modulus;
    const char *word = wanted ? gfg_typed(ctx, "--modulus", wanted) : "";
    field.modulus = !wanted                        ? gfg_standard_modulus(field.fq, field.n)
                    : gfg_equal(word, "primitive") ? gfg_primitive_modulus(field.fq, field.n)
                    : gfg_equal(word, "conway")    ? gfg_conway_modulus(field.fq, field.n)
                                                   : gfg_modulus_parse(field.fq, field.n, wanted);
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

static int slot_of(const gfg_field *field, int i, int length) {
    return field->msb ? i + length - 1 - 2 * (i % length) : i;
}

/* Operands are hexadecimal, also where they look binary, or look decimal in a field of integers. */
static void note_other_radix(const gfg_field *field, const char *what, const char *typed,
                             gfg_bits bits) {
    gfg_ctx *ctx = field->fq->ctx;
    const char *digits = gfg_typed_without(ctx, typed, " _"), *shown = gfg_excerpt(ctx, digits);
    const int length = (int)strlen(digits);
    gfg_bits other;
    if (gfg_starts_with(digits, "0b") && length > 2 &&
        gfg_count_digits(digits + 2, 2) == length - 2)
        gfg_note(ctx, "%s %s was read as hexadecimal, 0x%s. For binary, write \"'b%s\".", what,
                 shown, shown, shown + 2);
    else if (field->n == 1 && field->fq->e == 1 && gfg_count_digits(digits, 10) == length &&
             gfg_bits_value(bits) > 9 && gfg_typed_number(&other, ctx, what, digits, 10) &&
             gfg_bits_value(other) < field->fq->q)
        gfg_note(ctx,
                 "%s %s was read as hexadecimal, which is %d, and the result is "
                 "hexadecimal too. For decimal %s, write 0x%x.",
                 what, shown, gfg_bits_value(bits), shown, (unsigned)gfg_bits_value(other));
}

gfg_elt *gfg_values_parse(const gfg_field *field, const char *what, const char *hex, int count,
                          int length) {
    const gfg_fq *fq = field->fq;
    const char *shown = gfg_excerpt(fq->ctx, hex), *typed = gfg_typed(fq->ctx, what, hex);
    gfg_bits bits;
    if (!gfg_typed_bytes(&bits, fq->ctx, what, typed) &&
        !gfg_typed_number(&bits, fq->ctx, what, typed, 16))
        gfg_reject(fq->ctx, "%s \"%s\" is not a hexadecimal number.", what, shown);
    note_other_radix(field, what, typed, bits);
    if (bits.len > count * length * fq->bits)
        gfg_reject(fq->ctx, "%s %s has %d bits, but a port of GF(%d^%d) has %d.", what, shown,
                   bits.len, fq->q, field->n, count * length * fq->bits);
    gfg_elt *values = GFG_NEW(fq->ctx, gfg_elt, (int64_t)count * length);
    for (int i = 0; i < count * length; i++) {
        const int first = slot_of(field, i, length) * fq->bits;
        int pattern = 0;
        for (int b = 0; b < fq->bits && first + b < bits.len; b++)
            pattern |= bits.at[first + b] << b;
        const int value = gfg_fq_unpack(fq, pattern);
        if (value < 0)
            gfg_reject(fq->ctx,
                       "%s %s is not in GF(%d^%d): the coefficient of x^%d has a digit "
                       "over %d.\nEach digit takes %d bits.",
                       what, shown, fq->q, field->n, i % length, fq->p - 1, fq->digit_bits);
        values[i] = (gfg_elt)value;
    }
    return values;
}

char *gfg_values_hex(const gfg_field *field, const gfg_elt *values, int count, int length) {
    const gfg_fq *fq = field->fq;
    const int digits = (count * length * fq->bits + 3) / 4;
    char *hex = GFG_NEW(fq->ctx, char, digits + 1);
    for (int i = 0; i < count * length; i++) {
        const int pattern = gfg_fq_pack(fq, values[i]), slot = slot_of(field, i, length);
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
