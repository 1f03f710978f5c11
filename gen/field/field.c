#include "field/field.h"

#include <string.h>

#include "base/text.h"
#include "field/expression.h"
#include "field/flint_compat.h"
#include "field/modulus.h"
#include "field/typed.h"

static const struct {
    const char *name;
    int n;
    bool msb;
} named_fields[] = {
    {"aes", 8, false},         {"rijndael", 8, false},    {"ghash", 128, true},
    {"gcm", 128, true},        {"b163", 163, false},      {"k163", 163, false},
    {"sect163k1", 163, false}, {"sect163r1", 163, false}, {"sect163r2", 163, false},
    {"b233", 233, false},      {"k233", 233, false},      {"sect233k1", 233, false},
    {"sect233r1", 233, false}, {"b283", 283, false},      {"k283", 283, false},
    {"sect283k1", 283, false}, {"sect283r1", 283, false}, {"b409", 409, false},
    {"k409", 409, false},      {"sect409k1", 409, false}, {"sect409r1", 409, false},
    {"b571", 571, false},      {"k571", 571, false},      {"sect571k1", 571, false},
    {"sect571r1", 571, false},
};

static int find_named(gfg_ctx *ctx, const char *typed) {
    const char *name = gfg_typed_without(ctx, typed, " -_");
    gfg_skip(&name, "nist");
    for (int i = 0; i < GFG_LENGTH(named_fields); i++)
        if (gfg_equal(name, named_fields[i].name))
            return i;
    return -1;
}

static bool too_large(int q, int n) {
    if (n > GFG_MAX_FIELD_BITS)
        return true;
    fmpz_t size;
    fmpz_init_set_ui(size, (ulong)q);
    fmpz_pow_ui(size, size, (ulong)n);
    fmpz_sub_ui(size, size, 1);
    const bool large = fmpz_bits(size) > GFG_MAX_FIELD_BITS;
    fmpz_clear(size);
    return large;
}

/* A number with any brackets and spaces around it. A minus sign makes it 0, which is out of range.
 */
static int bracketed_number(const char **at) {
    *at += strspn(*at, " ({[");
    const bool negative = gfg_skip(at, "-");
    const int value = gfg_read_number(at);
    *at += strspn(*at, " )}]");
    return negative && value > 0 ? 0 : value;
}

static void parse_size(gfg_ctx *ctx, const char *name, const char *typed, int *q, int *n) {
    const char *at = typed, *shown = gfg_excerpt(ctx, name);
    if (gfg_skip(&at, "gf") || gfg_skip(&at, "f"))
        at += strspn(at, " _");
    *q = bracketed_number(&at);
    const bool has_exponent = gfg_skip(&at, "^");
    *n = has_exponent ? bracketed_number(&at) : 1;
    /* (2^4)^13 names its base field. Without brackets it would be ambiguous. */
    if (*at == '^' && at[-1] == ')' && *q > 0 && *n > 0) {
        at++;
        *q = gfg_power(*q, *n);
        *n = bracketed_number(&at);
    }
    if (*at || *q < 0 || *n < 0)
        gfg_reject(ctx,
                   "cannot read the field \"%s\".\nWrite q^n, as in 2^163 or 3^57, or a name: aes, "
                   "ghash, b163 ... b571, k163 ... k571.",
                   shown);
    const int p = *q < INT32_MAX ? gfg_characteristic(*q) : 0;
    if (!has_exponent && p) {
        for (*n = 0; *q > 1; *q /= p)
            ++*n;
        *q = p;
    }
    if (*q > GFG_MAX_Q)
        gfg_reject(ctx, "the field %s is outside the range: write q^n, with q from 2 to %d.", shown,
                   GFG_MAX_Q);
    if (!p)
        gfg_reject(
            ctx,
            "%d is not a prime power, so there is no field %s.\nTry a q such as 2, 3, 4, 5 or 7.",
            *q, shown);
    if (*n < 1 || too_large(*q, *n))
        gfg_reject(
            ctx,
            "the field %s is outside the range: n starts at 1, and the limit is 2^%d elements.",
            shown, GFG_MAX_FIELD_BITS);
}

static gfg_poly parse_exponent_list(gfg_fq *fq, const char *at) {
    gfg_elt *coefficients = GFG_NEW(fq->ctx, gfg_elt, GFG_MAX_EXPONENT + 1);
    while (*(at += strspn(at, " ,;[](){}"))) {
        const int exponent = gfg_read_number(&at);
        if (exponent > GFG_MAX_EXPONENT)
            gfg_reject(fq->ctx, "an exponent in --modulus is over the limit of %d.",
                       GFG_MAX_EXPONENT);
        if (coefficients[exponent]++)
            gfg_reject(
                fq->ctx,
                "--modulus lists %d twice.\nA list gives the exponents, as in 8,4,3,1,0, and "
                "not the coefficients.",
                exponent);
    }
    return gfg_poly_from(fq, coefficients, GFG_MAX_EXPONENT + 1);
}

static gfg_poly from_bits(gfg_fq *fq, gfg_bits bits, int n) {
    const int count = GFG_MAX((bits.len + fq->bits - 1) / fq->bits, n + 1);
    gfg_elt *coefficients = GFG_NEW(fq->ctx, gfg_elt, count);
    for (int i = 0; i < bits.len; i++)
        coefficients[i / fq->bits] |= (gfg_elt)(bits.at[i] << i % fq->bits);
    if (bits.len <= n * fq->bits)
        coefficients[n] = 1;
    return gfg_poly_from(fq, coefficients, count);
}

static gfg_poly parse_modulus(gfg_fq *fq, int n, const char *text, bool *is_number) {
    gfg_ctx *ctx = fq->ctx;
    const char *typed = gfg_typed(ctx, "--modulus", text);
    const char *name_end = strchr(typed, '=');
    if (name_end && gfg_equal(gfg_typed_without(ctx, name_end, " "), "=0"))
        typed = gfg_format(ctx, "%.*s", (int)(name_end - typed), typed);
    else if (name_end && strcspn(typed, "+-^") > (size_t)(name_end - typed))
        typed = name_end + 1 + strspn(name_end + 1, " ");
    const bool is_list = typed[strspn(typed, "0123456789 ,;[](){}")] == '\0' &&
                         strpbrk(typed, " ,;") && strpbrk(typed, "0123456789");
    gfg_bits bits = {0};
    *is_number = !is_list && gfg_typed_number(&bits, ctx, "--modulus", typed, 10);
    if ((is_list && fq->q != 2) || (*is_number && fq->p != 2))
        gfg_reject(
            ctx, "a %s is an ambiguous modulus over GF(%d).\nWrite the polynomial, as in %s.",
            is_list ? "list" : "number", fq->q, gfg_poly_text(gfg_standard_modulus(fq, n), 'x'));
    if (is_list)
        return parse_exponent_list(fq, typed);
    return *is_number ? from_bits(fq, bits, n) : gfg_parse_polynomial(fq, "--modulus", typed);
}

static gfg_poly checked_modulus(gfg_fq *fq, int n, const char *text) {
    bool is_number;
    const gfg_poly modulus = gfg_poly_monic(parse_modulus(fq, n, text, &is_number));
    if (gfg_poly_degree(modulus) != n)
        gfg_reject(fq->ctx, "the modulus has degree %d, not %d.%s\nOmit --modulus to use %s.",
                   GFG_MAX(gfg_poly_degree(modulus), 0), n,
                   is_number ? " A number is decimal unless it starts with 0x or 0b." : "",
                   gfg_poly_text(gfg_standard_modulus(fq, n), 'x'));
    if (!gfg_poly_is_irreducible(modulus))
        gfg_reject(fq->ctx,
                   "%s is reducible over GF(%d): %s divides it.\nOmit --modulus to use %s.",
                   gfg_excerpt(fq->ctx, gfg_poly_text(modulus, 'x')), fq->q,
                   gfg_poly_text(gfg_poly_factors(modulus).at[0], 'x'),
                   gfg_poly_text(gfg_standard_modulus(fq, n), 'x'));
    return modulus;
}

gfg_field gfg_field_parse(gfg_ctx *ctx, const char *name, const char *modulus) {
    const char *typed = gfg_typed(ctx, "--field", name);
    const int named = find_named(ctx, typed);
    int q = 2;
    gfg_field field = {0};
    if (named >= 0) {
        field.n = named_fields[named].n;
        field.msb = named_fields[named].msb;
    } else
        parse_size(ctx, name, typed, &q, &field.n);
    field.fq = gfg_fq_get(ctx, q);
    gfg_progress(ctx, "finding the modulus");
    field.modulus = modulus ? checked_modulus(field.fq, field.n, modulus)
                            : gfg_standard_modulus(field.fq, field.n);
    if (named >= 0 && modulus &&
        !gfg_poly_equal(field.modulus, gfg_standard_modulus(field.fq, field.n)))
        gfg_reject(ctx, "the field %s has its own modulus.\nWrite --field 2^%d to use another.",
                   named_fields[named].name, field.n);
    return field;
}

int gfg_field_width(const gfg_field *field) {
    return field->n * field->fq->bits;
}

int gfg_field_position(const gfg_field *field, int i) {
    return field->msb ? field->n - 1 - i : i;
}

gfg_elt *gfg_element_parse(const gfg_field *field, const char *hex) {
    const gfg_fq *fq = field->fq;
    const char *shown = gfg_excerpt(fq->ctx, hex);
    gfg_bits bits;
    if (!gfg_typed_number(&bits, fq->ctx, "the operand", gfg_typed(fq->ctx, "the operand", hex),
                          16))
        gfg_reject(fq->ctx, "the operand \"%s\" is not a hexadecimal number.", shown);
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

char *gfg_element_hex(const gfg_field *field, const gfg_elt *element) {
    const gfg_fq *fq = field->fq;
    const int digits = (gfg_field_width(field) + 3) / 4;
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
