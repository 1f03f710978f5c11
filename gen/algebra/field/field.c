#include "algebra/field/field.h"

#include <string.h>

#include "algebra/field/field_name.h"
#include "algebra/field/modulus.h"
#include "algebra/field/modulus_text.h"
#include "algebra/field/number.h"
#include "algebra/field/operand.h"
#include "algebra/field/primitive.h"
#include "algebra/field/typed.h"
#include "base/text.h"

static gfg_field with_modulus(gfg_ctx *ctx, gfg_field_name named, const char *wanted,
                              bool may_be_ring) {
    const char *word = wanted ? gfg_typed(ctx, "--modulus", wanted) : "";
    const bool is_primitive = gfg_equal(word, "primitive"), is_conway = gfg_equal(word, "conway");
    gfg_field field = {.n = named.n, .msb = named.msb, .basis = named.basis};
    if (named.q <= GFG_MAX_Q) {
        field.fq = gfg_fq_get(ctx, named.q);
        field.modulus = !wanted        ? gfg_standard_modulus(field.fq, field.n)
                        : is_primitive ? gfg_primitive_modulus(field.fq, field.n)
                        : is_conway    ? gfg_conway_modulus(field.fq, field.n)
                                       : gfg_modulus_parse(field.fq, field.n, wanted, may_be_ring);
        field.is_ring = may_be_ring && !gfg_poly_is_irreducible(field.modulus);
        return field;
    }
    if (is_primitive || is_conway)
        gfg_reject(ctx,
                   "--modulus %s needs a base field of at most %d elements.\nWrite the polynomial.",
                   word, GFG_MAX_Q);
    field.extension =
        gfg_extension_parse(ctx, __builtin_ctz((unsigned)named.q), named.n, wanted, may_be_ring);
    field.is_ring = field.extension->is_ring;
    field.modulus = field.extension->minimal;
    field.fq = field.modulus.fq;
    field.n = gfg_poly_degree(field.modulus);
    return field;
}

gfg_field gfg_field_parse(gfg_ctx *ctx, const char *name, const char *modulus) {
    return gfg_ring_parse(ctx, name, modulus, false);
}

gfg_field gfg_ring_parse(gfg_ctx *ctx, const char *name, const char *modulus, bool may_be_ring) {
    const gfg_field_name named = gfg_field_name_parse(ctx, name);
    gfg_progress(ctx, "finding the modulus");
    const gfg_field field =
        with_modulus(ctx, named, modulus ? modulus : named.modulus, may_be_ring);
    if (!named.modulus || !modulus)
        return field;
    const gfg_field own = with_modulus(ctx, named, named.modulus, false);
    if (!gfg_equal(gfg_title_of(&field).modulus, gfg_title_of(&own).modulus))
        gfg_reject(ctx, "the field %s has its own modulus.\nWrite --field %d^%d to use another.",
                   named.name, named.q, named.n);
    return field;
}

gfg_field_title gfg_title_of(const gfg_field *field) {
    gfg_fq *fq = field->fq;
    const gfg_extension *large = field->extension;
    const gfg_poly base = large ? gfg_poly_from(fq, large->base->modulus, large->base->e + 1)
                                : gfg_poly_from(fq, fq->modulus, fq->e + 1);
    const int q = large ? large->base->q : fq->q, n = large ? large->n : field->n;
    return (gfg_field_title){q,
                             n,
                             gfg_field_width(field) / n,
                             gfg_format(fq->ctx, "%d^%d", q, n),
                             large ? gfg_extension_text(large) : gfg_poly_text(field->modulus, 'x'),
                             q > fq->p ? gfg_poly_text(base, 'a') : NULL};
}

gfg_poly gfg_field_x(const gfg_field *field) {
    const gfg_extension *large = field->extension;
    if (!large)
        return gfg_poly_rem(gfg_poly_monomial(field->fq, 1, 1), field->modulus);
    gfg_mat bits = gfg_mat_new(field->fq, field->n, 1), x;
    gfg_mat_set_column(
        bits, 0, gfg_poly_numbered(field->fq, large->n > 1 ? large->base->q : large->modulus[0]));
    gfg_mat_solve(&x, large->powers, bits);
    return gfg_mat_column(x, 0);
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

/* Operands are hexadecimal, also where they look decimal in a field of integers. */
static void note_other_radix(const gfg_field *field, const char *what, const char *typed,
                             gfg_bits bits) {
    gfg_ctx *ctx = field->fq->ctx;
    const char *digits = gfg_typed_without(ctx, typed, " _"), *shown = gfg_excerpt(ctx, digits);
    const int length = (int)strlen(digits);
    gfg_bits other;
    if (field->n == 1 && field->fq->e == 1 && gfg_count_digits(digits, 10) == length &&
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
    const gfg_field_title title = gfg_title_of(field);
    const int each = title.bits / fq->bits; /* Over 1 where a coefficient is held as its bits. */
    const gfg_operand_form form = {what, gfg_field_phrase(fq->ctx, title.size, NULL),
                                   count * length / each, title.bits, gfg_big_of(title.q)};
    const gfg_typed_operand typed = gfg_operand_parse(fq->ctx, &form, hex);
    const gfg_bits bits = typed.wires;
    if (!typed.coefficients)
        note_other_radix(field, what, typed.digits, bits);
    gfg_elt *values = GFG_NEW(fq->ctx, gfg_elt, (int64_t)count * length);
    for (int i = 0; i < count * length; i++) {
        const int first = slot_of(field, i, length) * fq->bits;
        int pattern = 0;
        for (int b = 0; b < fq->bits && first + b < bits.len; b++)
            pattern |= bits.at[first + b] << b;
        const int value = !typed.coefficients ? gfg_fq_unpack(fq, pattern)
                          : each > 1 ? gfg_big_int(typed.coefficients[i / each]) >> i % each & 1
                                     : gfg_big_int(typed.coefficients[i]);
        if (value < 0)
            gfg_reject(fq->ctx,
                       "%s %s is not in %s: the coefficient of x^%d has a digit "
                       "over %d.\nEach digit takes %d bits.",
                       what, gfg_excerpt(fq->ctx, hex), form.field, i % length, fq->p - 1,
                       fq->digit_bits);
        values[i] = typed.is_negated[i / each] ? fq->neg[value] : (gfg_elt)value;
    }
    return values;
}

char *gfg_element_hex(const gfg_field *field, const gfg_elt *element) {
    const gfg_fq *fq = field->fq;
    const int digits = (field->n * fq->bits + 3) / 4;
    char *hex = GFG_NEW(fq->ctx, char, digits + 1);
    for (int i = 0; i < field->n; i++) {
        const int pattern = gfg_fq_pack(fq, element[i]);
        for (int b = 0, bit = gfg_field_position(field, i) * fq->bits; b < fq->bits; b++, bit++)
            hex[digits - 1 - bit / 4] =
                (char)(hex[digits - 1 - bit / 4] | (pattern >> b & 1) << bit % 4);
    }
    for (int i = 0; i < digits; i++)
        hex[i] = "0123456789abcdef"[(int)hex[i]];
    return hex;
}
