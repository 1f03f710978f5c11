#include "spec/word_core.h"

#include <inttypes.h>
#include <string.h>

#include "algebra/field/field_name.h"
#include "algebra/field/operand.h"
#include "algebra/prime/wide.h"

static bool is_built(const gfg_operation *operation) {
    return operation == &gfg_multiply || operation == &gfg_scale || operation == &gfg_frobenius;
}

const char *gfg_beyond_words(const gfg_core *core) {
    const gfg_field *field = &core->field;
    gfg_ctx *ctx = field->fq->ctx;
    return field->fq->q == 2 || field->fq->e > 1 || field->n > GFG_MOST_COEFFICIENTS
               ? gfg_format(ctx, "--field %s", gfg_title_of(field).size)
           : !is_built(core->operation)
               ? gfg_format(ctx, "--operation %s", gfg_operation_word(core))
           : core->basis.kind != &gfg_polynomial_basis ? "--basis"
           : field->msb                                ? "--bit-order msb"
                                                       : NULL;
}

gfg_word_core gfg_word_core_of(const gfg_core *core) {
    gfg_word_core out = {gfg_prime_field_of(&core->field), core->operation, core->power,
                         .sharing = core->sharing};
    for (int i = 0; core->constant && i < core->field.n; i++)
        out.constant.at[i] = core->constant[i];
    return out;
}

void gfg_word_core_check(const gfg_word_core *core, const gfg_shape *shape) {
    gfg_ctx *ctx = core->field.ctx;
    const gfg_operation *operation = core->operation;
    if (!is_built(operation))
        gfg_reject(
            ctx,
            "--operation %s is not built over a large prime: %s.\nUse multiply, scale or "
            "frobenius.",
            operation->name,
            operation == &gfg_invert
                ? "an inverse there is a long chain of products, which is best run on a multiplier"
            : operation == &gfg_convert ? "its fields have one basis each"
                                        : "the result is always reduced");
    if (!operation->has_b && (shape->prepared || core->sharing.terms > 1))
        gfg_reject(
            ctx,
            "--operation %s and %s cannot be combined: that needs a port b.\nOmit one of them.",
            operation->name, shape->prepared ? "--prepared" : "--terms");
    const bool is_zero = operation == &gfg_scale &&
                         !memcmp(&core->constant, &(gfg_element){{0}}, sizeof(gfg_element));
    const char *fault = gfg_common_fault(shape, is_zero && !core->sharing.addend, false);
    if (fault)
        gfg_reject(ctx, "%s", fault);
}

gfg_element gfg_word_result(const gfg_word_core *core, gfg_element a, gfg_element b) {
    const gfg_prime_field *field = &core->field;
    if (core->operation == &gfg_frobenius)
        return gfg_prime_frobenius(field, a, core->power);
    gfg_element c = gfg_prime_mul(field, a, core->operation->has_b ? b : core->constant);
    const uint64_t factor = gfg_mod_power(2, -core->montgomery, field->p);
    for (int i = 0; i < field->n; i++)
        c.at[i] = gfg_mod_mul(c.at[i], factor, field->p);
    return c;
}

static const char *term_of(const void *own, const char *subscript) {
    const gfg_word_core *core = own;
    gfg_ctx *ctx = core->field.ctx;
    if (core->operation == &gfg_frobenius)
        return core->power == 1 ? gfg_format(ctx, "a^%" PRIu64, core->field.p)
                                : gfg_format(ctx, "a^(%" PRIu64 "^%d)", core->field.p, core->power);
    return core->operation == &gfg_scale
               ? gfg_format(ctx, "0x%s a", gfg_element_text(&core->field, core->constant))
               : gfg_format(ctx, "a%s b%s", subscript, subscript);
}

const char *gfg_word_formula(const gfg_word_core *core) {
    return gfg_shared_formula(core->field.ctx, &core->sharing, term_of, core);
}

static const char *phrase_for(const gfg_prime_field *field, const char *modulus) {
    return gfg_field_phrase(field->ctx,
                            gfg_format(field->ctx, "%" PRIu64 "^%d", field->p, field->n), modulus);
}

const char *gfg_word_meaning(const gfg_word_core *core) {
    const gfg_prime_field *field = &core->field;
    gfg_text out = gfg_text_new(field->ctx);
    gfg_print(&out, "%s in %s%s", gfg_word_formula(core),
              phrase_for(field, gfg_prime_modulus_text(field)),
              field->tower ? ", in the tower basis" : "");
    if (core->montgomery)
        gfg_print(&out, ", with each coefficient times 2^%d", core->montgomery);
    return out.at;
}

gfg_element *gfg_elements_parse(const gfg_prime_field *field, const char *what, const char *hex,
                                int count) {
    gfg_ctx *ctx = field->ctx;
    const gfg_operand_form form = {what, phrase_for(field, NULL), count * field->n, field->bits,
                                   field->p};
    const gfg_typed_operand typed = gfg_operand_parse(ctx, &form, hex);
    gfg_element *values = GFG_NEW(ctx, gfg_element, count);
    for (int i = 0; i < form.count; i++) {
        uint64_t value = typed.coefficients ? typed.coefficients[i] : 0;
        for (int b = 0; b < field->bits && i * field->bits + b < typed.wires.len; b++)
            value |= (uint64_t)typed.wires.at[i * field->bits + b] << b;
        if (value >= field->p)
            gfg_reject(ctx,
                       "%s %s is not in %s: coefficient %d is not below p.\nEach takes %d bits, "
                       "lowest first.%s",
                       what, gfg_excerpt(ctx, hex), form.field, i % field->n, field->bits,
                       typed.digits[gfg_count_digits(typed.digits, 10)]
                           ? ""
                           : " It was read as hexadecimal; for decimal, write \"'d\" before it.");
        values[i / field->n].at[i % field->n] =
            typed.is_negated[i] ? gfg_mod_negate(value, field->p) : value;
    }
    return values;
}

void gfg_note_radix(const gfg_prime_field *field, const char *what, const char *hex) {
    const char *sign = gfg_skip(&hex, "-") ? "-" : "";
    const int length = (int)strlen(hex);
    if (length > 1 && hex[0] != '0' && gfg_count_digits(hex, 10) == length &&
        4 * (length - 1) < field->bits)
        gfg_note(field->ctx, "%s %s%s was read as hexadecimal. For decimal, write \"%s'd%s\".",
                 what, sign, hex, sign, hex);
}

void gfg_element_to_wires(uint8_t *bits, const gfg_prime_field *field, int index,
                          gfg_element element) {
    for (int i = 0; i < field->n * field->bits; i++)
        bits[index * field->n * field->bits + i] =
            element.at[i / field->bits] >> i % field->bits & 1;
}

const char *gfg_element_text(const gfg_prime_field *field, gfg_element element) {
    uint8_t bits[64 * GFG_MOST_COEFFICIENTS];
    gfg_element_to_wires(bits, field, 0, element);
    return gfg_wires_hex(field->ctx, bits, field->n * field->bits);
}
