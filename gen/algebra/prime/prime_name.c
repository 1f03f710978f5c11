/* The values of --field and --modulus, for a prime above 256. */
#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "algebra/field/field_name.h"
#include "algebra/field/flint_compat.h"
#include "algebra/field/number.h"
#include "algebra/field/typed.h"
#include "algebra/prime/integer_text.h"
#include "algebra/prime/prime_field.h"
#include "algebra/prime/wide.h"
#include "base/text.h"

#define BABYBEAR 0x78000001U
#define KOALABEAR 0x7f000001U
#define MERSENNE 0x7fffffffU
#define GOLDILOCKS 0xffffffff00000001U

/* x is u, so i = x^2 - 2. */
static const gfg_prime_tower qm31 = {
    "1, i, u and i u, where i^2 = -1 and u^2 = 2 + i",
    (const int[]){1, -2, 0, 0, 0, 0, 1, -2, 0, 1, 0, 0, 0, 0, 0, 1},
    (const int[]){1, 0, 2, 0, 0, 0, 1, 0, 0, 1, 0, 2, 0, 0, 0, 1}};

/* From Plonky3, Stwo, FIPS 203 and 204, and Falcon. A field's first name is its usual one. */
const gfg_prime_name gfg_prime_names[] = {
    {"babybear", BABYBEAR, 1, .modulus = "x"},
    {"babybear4", BABYBEAR, 4, "x^4 - 11",
     .remark = "as in Plonky3; for RISC Zero's, add --modulus \"x^4 + 11\""},
    {"babybear5", BABYBEAR, 5, .modulus = "x^5 - 2"},
    {"koalabear", KOALABEAR, 1, .modulus = "x"},
    {"koalabear4", KOALABEAR, 4, .modulus = "x^4 - 3"},
    {"m31", MERSENNE, 1, .modulus = "x"},
    {"cm31", MERSENNE, 2, .modulus = "x^2 + 1"},
    {"qm31", MERSENNE, 4, "x^4 - 4*x^2 + 5", .tower = &qm31},
    {"goldilocks", GOLDILOCKS, 1, .modulus = "x"},
    {"goldilocks2", GOLDILOCKS, 2, "x^2 - 7",
     .remark = "as in Plonky3; for Winterfell's, add --modulus \"x^2 - x + 2\""},
    {"goldilocks3", GOLDILOCKS, 3, .modulus = "x^3 - x - 1"},
    {"mlkem", 3329, 1, .modulus = "x"},
    {"mldsa", 8380417, 1, .modulus = "x"},
    {"falcon", 12289, 1, .modulus = "x"},
    {"mersenne31", MERSENNE, 1, .modulus = "x"},
    {"kyber", 3329, 1, .modulus = "x"},
    {"dilithium", 8380417, 1, .modulus = "x"},
};

const int gfg_prime_name_count = GFG_LENGTH(gfg_prime_names);

const gfg_prime_name *gfg_name_of(const gfg_prime_field *field) {
    for (const gfg_prime_name *row = gfg_prime_names; row < gfg_prime_names + gfg_prime_name_count;
         row++)
        if (row->p == field->p && row->tower == field->tower &&
            gfg_equal(row->modulus, gfg_prime_modulus_text(field)))
            return row;
    return NULL;
}

bool gfg_take_tower(gfg_prime_field *field) {
    for (int i = 0; i < gfg_prime_name_count; i++) {
        field->tower = gfg_prime_names[i].tower;
        if (field->tower && gfg_name_of(field))
            return true;
    }
    field->tower = NULL;
    return false;
}

static const gfg_prime_name *find_named(gfg_ctx *ctx, const char *typed) {
    const char *name = gfg_typed_without(ctx, typed, " -_");
    for (int i = 0; i < gfg_prime_name_count; i++)
        if (gfg_equal(name, gfg_prime_names[i].name))
            return &gfg_prime_names[i];
    return NULL;
}

/* Just after the bracket that closes the one at the start, or NULL. */
static const char *after_brackets(const char *at) {
    for (int depth = 0; *at && (depth || strchr("({[", *at));) {
        depth += (strchr("({[", *at) != NULL) - (strchr(")}]", *at) != NULL);
        at++;
        if (!depth)
            return at;
    }
    return NULL;
}

/* Reads P^N, where P is a name, a number or an expression in brackets; or else an expression alone,
 * and then n is 0. */
static bool read_size(gfg_ctx *ctx, const char *typed, uint64_t *q, uint64_t *n) {
    const char *at = gfg_typed_without(ctx, gfg_ungrouped(ctx, typed), " _");
    if (!gfg_skip(&at, "gf") && at[0] == 'f' && !isalpha((unsigned char)at[1]))
        at++;
    char *text = gfg_format(ctx, "%s", at);
    while (after_brackets(text) && !*after_brackets(text)) {
        text[strlen(text) - 1] = '\0';
        text++;
    }
    const char *end = after_brackets(text) ? after_brackets(text) : text + strcspn(text, "^+-*");
    const bool is_power = *end == '^' && (after_brackets(end + 1) ? !*after_brackets(end + 1)
                                                                  : !strpbrk(end + 1, "^+-*"));
    *n = 0;
    if (!is_power)
        return gfg_integer_in_text(q, text);
    const char *base = gfg_format(ctx, "%.*s", (int)(end - text), text);
    const gfg_prime_name *named = find_named(ctx, base);
    *q = named && named->n == 1 ? named->p : 0;
    if (!(*q || gfg_integer_in_text(q, base)) || !gfg_integer_in_text(n, end + 1))
        return false;
    *n = *n ? *n : UINT64_MAX;
    return true;
}

/* Some libraries write GF(2, 163) for 2^163. */
static void check_comma(gfg_ctx *ctx, const char *typed, const char *shown) {
    const char *at = gfg_typed_without(ctx, typed, " gf()");
    const int q = gfg_read_number(&at), n = gfg_skip(&at, ",") ? gfg_read_number(&at) : -1;
    if (*at || q < 2 || q > GFG_MAX_Q || n < 1 || !gfg_characteristic(q))
        return;
    const bool is_grouped = !strchr(gfg_ungrouped(ctx, typed), ',');
    if (is_grouped && n_is_prime(1000 * (ulong)q + (ulong)n))
        gfg_reject(ctx, "the field %s may be the prime %d%03d, or %d^%d.\nWrite one of those.",
                   shown, q, n, q, n);
    gfg_reject(ctx, "cannot read the field \"%s\".\nWrite %d^%d.", shown, q, n);
}

/* Returns false for a size that gfg_field_parse takes, or refuses in its own words. */
static bool read_name(gfg_prime_name *out, gfg_ctx *ctx, const char *name) {
    const char *typed = gfg_typed(ctx, "--field", name), *shown = gfg_excerpt(ctx, name);
    const gfg_prime_name *named = find_named(ctx, typed);
    uint64_t q, n;
    if (named)
        *out = *named;
    check_comma(ctx, typed, shown);
    if (named || !read_size(ctx, typed, &q, &n) || q <= GFG_MAX_Q)
        return named;
    if (q == GFG_TOO_LARGE)
        gfg_reject(
            ctx,
            "the field %s is outside the range: write p^n, where the limit on a prime is 2^64.",
            shown);
    n_factor_t factors;
    n_factor_init(&factors);
    n_factor(&factors, q, 1);
    uint64_t p = q;
    for (int i = 0; i < factors.num; i++)
        p = GFG_MIN(p, factors.p[i]);
    const bool is_prime_power = factors.num == 1,
               is_plain = !strpbrk(typed, "+-*x") && q < INT32_MAX;
    if (p <= GFG_MAX_Q && (is_prime_power || is_plain))
        return false;
    if (p != q && (n || !is_prime_power))
        gfg_reject(ctx,
                   "%" PRIu64 " is not a prime: %" PRIu64 " divides it, so gfgen has no field %s.",
                   q, p, shown);
    if (n > GFG_MOST_COEFFICIENTS)
        gfg_reject(ctx,
                   "the field %s is outside the range: for a prime above %d, n starts at 1, and "
                   "its limit is %d.",
                   shown, GFG_MAX_Q, GFG_MOST_COEFFICIENTS);
    if (q <= GFG_MAX_FIELD_BITS && !typed[strspn(typed, " 0123456789")])
        gfg_note_bare_size(ctx, shown);
    *out = (gfg_prime_name){.p = p, .n = n ? (int)n : factors.exp[0]};
    return true;
}

bool gfg_is_large_prime_field(gfg_ctx *ctx, const char *name) {
    return read_name(&(gfg_prime_name){0}, ctx, name);
}

const char *gfg_worked_out_field(gfg_ctx *ctx, const char *name) {
    const char *typed = gfg_typed(ctx, "--field", name);
    uint64_t q, n;
    if (!strpbrk(typed, "+-<,") || !read_size(ctx, typed, &q, &n) || q < 2 || q > INT32_MAX ||
        n > INT32_MAX)
        return name;
    const bool is_field = gfg_characteristic((int)q);
    return n || !is_field ? gfg_format(ctx, "%d^%d", (int)q, n ? (int)n : 1)
                          : gfg_format(ctx, "GF(%d)", (int)q);
}

static void read_modulus(gfg_prime_field *field, const char *text) {
    gfg_ctx *ctx = field->ctx;
    const char *standard = gfg_prime_modulus_text(field), *shown = gfg_excerpt(ctx, text);
    uint64_t coefficients[GFG_MOST_TYPED_DEGREE + 1];
    const int degree =
        gfg_polynomial_in_text(coefficients, gfg_typed(ctx, "--modulus", text), field->p);
    if (degree < 0)
        gfg_reject(ctx,
                   "cannot read the modulus \"%s\".\nFor a prime above %d, write out a polynomial, "
                   "such as \"%s\".",
                   shown, GFG_MAX_Q, standard);
    if (degree != field->n)
        gfg_reject(
            ctx, "the modulus %s has degree %d, and the field needs %d.\nOmit --modulus to use %s.",
            shown, degree, field->n, standard);
    const uint64_t to_monic = gfg_mod_power(coefficients[degree], -1, field->p);
    for (int i = 0; i < degree; i++)
        field->modulus.at[i] = gfg_mod_mul(coefficients[i], to_monic, field->p);
    const char *factor = gfg_factor_of_modulus(field);
    if (factor)
        gfg_reject(
            ctx, "%s is reducible over GF(%" PRIu64 "): %s divides it.\nOmit --modulus to use %s.",
            shown, field->p, factor, standard);
}

gfg_prime_field gfg_prime_field_parse(gfg_ctx *ctx, const char *name, const char *modulus) {
    gfg_prime_name named;
    const bool is_large = read_name(&named, ctx, name);
    GFG_ASSERT(ctx, is_large);
    gfg_prime_field field = gfg_standard_prime_field(ctx, named.p, named.n);
    field.tower = named.tower;
    if (named.modulus)
        read_modulus(&field, named.modulus);
    if (modulus)
        read_modulus(&field, modulus);
    if (named.tower && !gfg_name_of(&field))
        gfg_reject(
            ctx, "the field %s has its own modulus.\nWrite --field %" PRIu64 "^%d to use another.",
            named.name, field.p, field.n);
    return field;
}
