#include "prime/word_core.h"

#include <inttypes.h>
#include <string.h>

#include "field/number.h"
#include "field/typed.h"
#include "prime/wide.h"

static bool is_built(const gfg_operation *operation) {
    return operation == &gfg_multiply || operation == &gfg_scale || operation == &gfg_frobenius;
}

const char *gfg_beyond_words(const gfg_core *core) {
    const gfg_field *field = &core->field;
    gfg_ctx *ctx = field->fq->ctx;
    return field->fq->q == 2 || field->fq->e > 1 || field->n > GFG_MOST_COEFFICIENTS
               ? gfg_format(ctx, "--field %s", gfg_title_of(field).size)
           : !is_built(core->operation) ? gfg_format(ctx, "--operation %s", core->operation->name)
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

const char *gfg_word_meaning(const gfg_word_core *core) {
    const gfg_prime_field *field = &core->field;
    gfg_text out = gfg_text_new(field->ctx);
    gfg_print(&out, "%s in GF(%" PRIu64 "^%d), modulo %s%s", gfg_word_formula(core), field->p,
              field->n, gfg_prime_modulus_text(field), field->tower ? ", in the tower basis" : "");
    if (core->montgomery)
        gfg_print(&out, ", with each coefficient times 2^%d", core->montgomery);
    return out.at;
}

gfg_element *gfg_elements_parse(const gfg_prime_field *field, const char *what, const char *hex,
                                int count) {
    gfg_ctx *ctx = field->ctx;
    const char *shown = gfg_excerpt(ctx, hex), *typed = gfg_typed(ctx, what, hex);
    const int width = count * field->n * field->bits;
    gfg_bits bits;
    if (!gfg_typed_bytes(&bits, ctx, what, typed) && !gfg_typed_number(&bits, ctx, what, typed, 16))
        gfg_reject(ctx, "%s \"%s\" is not a hexadecimal number.", what, shown);
    const char *hint = typed[gfg_count_digits(typed, 10)]
                           ? ""
                           : " It was read as hexadecimal; for decimal, write \"'d\" before it.";
    if (bits.len > width)
        gfg_reject(ctx, "%s %s has %d bits, but a port of GF(%" PRIu64 "^%d) has %d.%s", what,
                   shown, bits.len, field->p, field->n, width, hint);
    gfg_element *values = GFG_NEW(ctx, gfg_element, count);
    for (int i = 0; i < count * field->n; i++) {
        uint64_t *value = &values[i / field->n].at[i % field->n];
        for (int b = 0; b < field->bits && i * field->bits + b < bits.len; b++)
            *value |= (uint64_t)bits.at[i * field->bits + b] << b;
        if (*value >= field->p)
            gfg_reject(ctx,
                       "%s %s is not in GF(%" PRIu64
                       "^%d): coefficient %d is not below p.\nEach takes %d bits, lowest first.%s",
                       what, shown, field->p, field->n, i % field->n, field->bits, hint);
    }
    return values;
}

void gfg_note_radix(const gfg_prime_field *field, const char *what, const char *hex) {
    const int length = (int)strlen(hex);
    if (length > 1 && hex[0] != '0' && gfg_count_digits(hex, 10) == length &&
        4 * (length - 1) < field->bits)
        gfg_note(field->ctx, "%s %s was read as hexadecimal. For decimal, write \"'d%s\".", what,
                 hex, hex);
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
