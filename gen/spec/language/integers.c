/* Numbers: as integers in an exponent or an index, and anywhere else as elements. */
#include "spec/language/limits.h"
#include "spec/language/reader.h"
#include "spec/wording.h"

void gfg_nest(gfg_formula_reader *r) {
    if (++r->depth > 2 * GFG_MOST_NESTING + 2)
        GFG_REFUSE(r, r->at,
                   "the signs and brackets are over the limit of %d deep.\nGive an inner part a "
                   "name of its own.",
                   GFG_MOST_NESTING);
}

void gfg_expect(gfg_formula_reader *r, int kind) {
    const gfg_lexeme *found = r->at;
    if (gfg_takes(r, kind))
        return;
    const char *text = gfg_excerpt(r->core->ctx, found->text);
    if (kind != '=' && (found->kind >= GFG_LEXEME_NAME || found->kind == '('))
        GFG_REFUSE(r, found, "a sign is missing before %s.\nWrite a product as a * b%s.", text,
                   kind == ';' ? ", and part two statements with ;" : ", and a list as [a, b]");
    GFG_REFUSE(r, found, "expected %s, and found %s.\n%s",
               kind == ';' ? "the end of the statement" : gfg_format(r->core->ctx, "%c", kind),
               text,
               kind == '=' || kind == ';'
                   ? "Each statement gives one name its value, as in: y = a * b + c."
                   : "Close the bracket here.");
}

static gfg_big within_limit(gfg_formula_reader *r, const gfg_lexeme *place, gfg_big x) {
    if (gfg_big_bits(x) > GFG_MOST_INTEGER_BITS)
        GFG_REFUSE(r, place,
                   "this integer is over the limit of %d bits.\nUse a smaller one: exponents "
                   "repeat after the size of the field less 1.",
                   GFG_MOST_INTEGER_BITS);
    return x;
}

static gfg_big integer_product(gfg_formula_reader *r) {
    gfg_big x = gfg_read_exponent(r);
    for (const gfg_lexeme *sign = r->at; gfg_takes(r, '*'); sign = r->at)
        x = within_limit(r, sign, gfg_big_mul(r->core->ctx, x, gfg_read_exponent(r)));
    return x;
}

static gfg_big integer_sum(gfg_formula_reader *r, int closing) {
    gfg_big x = integer_product(r);
    for (const gfg_lexeme *sign = r->at; gfg_takes(r, '+') || gfg_takes(r, '-'); sign = r->at)
        x = within_limit(
            r, sign,
            (sign->kind == '+' ? gfg_big_add : gfg_big_sub)(r->core->ctx, x, integer_product(r)));
    if (r->at->kind == '/')
        GFG_REFUSE(r, r->at,
                   "an exponent or an index has no division.\nWrite the integer that it gives.");
    gfg_expect(r, closing);
    return x;
}

static gfg_big integer_power(gfg_formula_reader *r, gfg_big base) {
    gfg_ctx *ctx = r->core->ctx;
    const gfg_lexeme *sign = r->at - 1;
    const gfg_big exponent = gfg_read_exponent(r);
    if (exponent.size < 0)
        GFG_REFUSE(r, sign,
                   "this power is no integer.\nPut a negative sign before it, as in a^-(2^3).");
    gfg_big x = gfg_big_of(1);
    for (int bit = gfg_big_bits(exponent) - 1; bit >= 0; bit--) {
        x = gfg_big_mul(ctx, x, x);
        x = within_limit(
            r, sign,
            gfg_big_limb(&exponent, bit / 64) >> bit % 64 & 1 ? gfg_big_mul(ctx, x, base) : x);
    }
    return x;
}

gfg_big gfg_read_exponent(gfg_formula_reader *r) {
    const gfg_lexeme *token = r->at++;
    gfg_big x;
    gfg_nest(r);
    if (token->kind == '-' || token->kind == '+')
        x = token->kind == '-' ? gfg_big_negated(gfg_read_exponent(r)) : gfg_read_exponent(r);
    else if (token->kind == '(')
        x = integer_sum(r, ')');
    else if (token->kind > GFG_LEXEME_NAME)
        x = within_limit(r, token, gfg_lexeme_value(r->core->ctx, token));
    else
        GFG_REFUSE(r, token, "expected an integer, and found %s.\n%s", token->text,
                   token[-1].kind == '^'
                       ? "^ is a power, as in a^3 or a^-1. In a binary field, XOR is +."
                       : "An exponent or an index is made of numbers alone.");
    x = gfg_takes(r, '^') ? integer_power(r, x) : x;
    r->depth--;
    return x;
}

gfg_big gfg_read_index(gfg_formula_reader *r) {
    return integer_sum(r, ']');
}

/* In Montgomery's form, a port carries each coefficient times a power of 2. */
static int plain_constant(gfg_formula_reader *r, const uint8_t *wires) {
    const gfg_prime_field *field = &r->core->prime;
    return gfg_constant_of(
        r->constants,
        !r->core->montgomery
            ? wires
            : gfg_element_to_wires(
                  NULL, field,
                  gfg_prime_shift(field, gfg_element_of_wires(field, wires), r->core->montgomery)));
}

static int integer_constant(gfg_formula_reader *r, const gfg_lexeme *token, gfg_big value) {
    const gfg_core *core = r->core;
    const char *p = gfg_big_text(core->ctx, gfg_core_p(core), 10),
               *text = gfg_excerpt(core->ctx, token->text);
    if (gfg_big_compare(value, gfg_core_p(core)) >= 0) {
        const char *rest =
            gfg_big_text(core->ctx, gfg_big_mod(core->ctx, value, gfg_core_p(core)), 10);
        GFG_REFUSE(
            r, token,
            "%s is an integer that is not below p = %.400s, so it would be %.400s here.\n%s", text,
            p, rest,
            core->prime.p || gfg_core_degree(core) == 1
                ? "If you mean that, write it."
                : gfg_format(core->ctx,
                             "For the element with those bits, write 0x%s. The element x is alpha.",
                             gfg_excerpt(core->ctx, gfg_big_text(core->ctx, value, 16))));
    }
    uint8_t *digits = GFG_NEW(core->ctx, uint8_t, gfg_core_width(core)),
            *wires = GFG_NEW(core->ctx, uint8_t, gfg_core_width(core));
    gfg_big_to_wires(digits, value, gfg_digit_bits(core));
    gfg_apply(wires, core, NULL, r->constants->base, &(gfg_formula_value){.op = GFG_VALUE_EMBEDDED},
              digits, NULL);
    return plain_constant(r, wires);
}

static int element_constant(gfg_formula_reader *r, const gfg_lexeme *token, gfg_big value) {
    const gfg_core *core = r->core;
    const int width = gfg_core_width(core), bits = gfg_digit_bits(core);
    const char *text = gfg_excerpt(core->ctx, token->text);
    if (core->basis.kind == &gfg_native_basis)
        GFG_REFUSE(r, token,
                   "%s is an element as a port carries it, and the construction picks the native "
                   "basis.\nWrite it with alpha, or give a basis as a file.",
                   text);
    if (gfg_big_bits(value) > width)
        GFG_REFUSE(r, token, "%s has %d bits, and an element has %d.\nCheck it, and --field.", text,
                   gfg_big_bits(value), width);
    uint8_t *wires = GFG_NEW(core->ctx, uint8_t, width);
    gfg_big_to_wires(wires, value, width);
    for (int first = 0; first < width; first += bits)
        if (gfg_big_compare(gfg_big_of_wires(core->ctx, wires + first, bits), gfg_core_p(core)) >=
            0)
            GFG_REFUSE(r, token,
                       "%s is no element: each digit takes %d bits, and must be below %d.\nCheck "
                       "it, or write it with alpha.",
                       text, bits, gfg_big_int(gfg_core_p(core)));
    return plain_constant(r, wires);
}

int gfg_read_constant(gfg_formula_reader *r, const gfg_lexeme *token) {
    const gfg_core *core = r->core;
    if (token->kind == GFG_LEXEME_NAME) {
        const uint8_t *x = gfg_arithmetic_of(core)->power_of_x(core, 1);
        if (!x)
            GFG_REFUSE(r, token,
                       "alpha is the element x, and x is zero modulo x.\nGive a number%s.",
                       core->prime.p ? "" : ", or add --modulus primitive");
        return gfg_constant_of(r->constants, x);
    }
    const bool is_integer = token->kind == GFG_LEXEME_DECIMAL || gfg_core_degree(core) == 1 ||
                            gfg_big_int(gfg_core_p(core)) > GFG_MAX_Q;
    return (is_integer ? integer_constant : element_constant)(r, token,
                                                              gfg_lexeme_value(core->ctx, token));
}
