#include "algebra/prime/prime_name.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "algebra/field/field_name.h"
#include "algebra/field/flint_compat.h"
#include "algebra/field/modulus_text.h"
#include "algebra/field/number.h"
#include "algebra/field/typed.h"
#include "algebra/prime/integer_text.h"
#include "base/text.h"

#define BABYBEAR "2^31 - 2^27 + 1"
#define KOALABEAR "2^31 - 2^24 + 1"
#define MERSENNE "2^31 - 1"
#define GOLDILOCKS "2^64 - 2^32 + 1"

#define BN254(k)                                                \
    "36*4965661367192848881^4 + 36*4965661367192848881^3 + " #k \
    "*4965661367192848881^2 + 6*4965661367192848881 + 1"
#define BLS12_SCALARS(z) "(" z ")^4 - (" z ")^2 + 1"
/* (z - 1)^2 r / 3 + z, where `third` is (z - 1) / 3. */
#define BLS12(z, third) "3*(" third ")^2*(" BLS12_SCALARS(z) ") + (" z ")"
#define Z381 "-0xd201000000010000"
#define Z377 "0x8508c00000000001"

/* GMP's test of a prime is Baillie and PSW's, and then some rounds of Miller and Rabin's. */
enum { MOST_PRIME_BITS = 1024, PRIME_TESTS = 40, MOST_FACTOR = 10000 };

/* x is u, so i = x^2 - 2. */
static const gfg_prime_tower qm31 = {
    "1, i, u and i u, where i^2 = -1 and u^2 = 2 + i",
    (const int[]){1, -2, 0, 0, 0, 0, 1, -2, 0, 1, 0, 0, 0, 0, 0, 1},
    (const int[]){1, 0, 2, 0, 0, 0, 1, 0, 0, 1, 0, 2, 0, 0, 0, 1}};

/* From Plonky3, Stwo, FIPS 186, 203 and 204, Falcon, RFC 7748 and 8439, SEC 2 and the pairing
 * curves of Ethereum, Zcash and the ZPrize. A field's first name is its usual one. */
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
    {"mlkem", "3329", 1, .modulus = "x"},
    {"mldsa", "8380417", 1, .modulus = "x"},
    {"falcon", "12289", 1, .modulus = "x"},
    {"poly1305", "2^130 - 5", 1, .modulus = "x"},
    {"curve25519", "2^255 - 19", 1, .modulus = "x"},
    {"curve448", "2^448 - 2^224 - 1", 1, .modulus = "x"},
    {"p256", "2^256 - 2^224 + 2^192 + 2^96 - 1", 1, .modulus = "x"},
    {"p384", "2^384 - 2^128 - 2^96 + 2^32 - 1", 1, .modulus = "x"},
    {"p521", "2^521 - 1", 1, .modulus = "x"},
    {"secp256k1", "2^256 - 2^32 - 977", 1, .modulus = "x"},
    {"bn254", BN254(24), 1, .modulus = "x"},
    {"bn254r", BN254(18), 1, .modulus = "x"},
    {"bls12-381", BLS12(Z381, "0x460055555555aaab"), 1, .modulus = "x"},
    {"bls12-381r", BLS12_SCALARS(Z381), 1, .modulus = "x"},
    {"bls12-377", BLS12(Z377, "0x2c58400000000000"), 1, .modulus = "x"},
    {"bls12-377r", BLS12_SCALARS(Z377), 1, .modulus = "x"},
    {"bls12-377^2", BLS12(Z377, "0x2c58400000000000"), 2, .modulus = "x^2 + 5"},
    {"mersenne31", MERSENNE, 1, .modulus = "x"},
    {"kyber", "3329", 1, .modulus = "x"},
    {"dilithium", "8380417", 1, .modulus = "x"},
};

const int gfg_prime_name_count = GFG_LENGTH(gfg_prime_names);

static gfg_big prime_of(gfg_ctx *ctx, const gfg_prime_name *named) {
    gfg_big p;
    gfg_integer_in_text(&p, ctx, named->p);
    return p;
}

const gfg_prime_name *gfg_name_of(const gfg_prime_field *field) {
    for (const gfg_prime_name *row = gfg_prime_names; row < gfg_prime_names + gfg_prime_name_count;
         row++)
        if (!gfg_big_compare(prime_of(field->ctx, row), field->p->value) &&
            row->tower == field->tower && gfg_equal(row->modulus, gfg_prime_modulus_text(field)))
            return row;
    return NULL;
}

bool gfg_take_basis(gfg_prime_field *field, const char *basis) {
    for (int i = 0; i < gfg_prime_name_count && gfg_equal(basis, "tower") && !field->tower; i++) {
        field->tower = gfg_prime_names[i].tower;
        field->tower = gfg_name_of(field) ? field->tower : NULL;
    }
    return gfg_equal(basis, field->tower ? "tower" : "polynomial");
}

static const gfg_prime_name *find_named(gfg_ctx *ctx, const char *typed) {
    const char *name = gfg_typed_without(ctx, typed, " -_");
    for (int i = 0; i < gfg_prime_name_count; i++)
        if (gfg_equal(name, gfg_typed_without(ctx, gfg_prime_names[i].name, "-")))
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
static bool read_size(gfg_ctx *ctx, const char *typed, gfg_big *q, int *n) {
    const char *at = gfg_typed_without(ctx, gfg_ungrouped(ctx, typed), " _");
    if (!gfg_skip(&at, "gf") && at[0] == 'f' && !isalpha((unsigned char)at[1]))
        at++;
    char *text = gfg_format(ctx, "%s", at);
    while (after_brackets(text) && !*after_brackets(text)) {
        text[strlen(text) - 1] = '\0';
        text++;
    }
    const char *end = after_brackets(text)
                          ? after_brackets(text)
                          : text + strcspn(text, isalpha((unsigned char)*text) ? "^" : "^+-*");
    const bool is_power = *end == '^' && (after_brackets(end + 1) ? !*after_brackets(end + 1)
                                                                  : !strpbrk(end + 1, "^+-*"));
    *n = 0;
    if (!is_power)
        return gfg_integer_in_text(q, ctx, text);
    const char *base = gfg_format(ctx, "%.*s", (int)(end - text), text);
    const gfg_prime_name *named = find_named(ctx, base);
    gfg_big degree;
    if (!gfg_integer_in_text(q, ctx, named && named->n == 1 ? named->p : base) ||
        !gfg_integer_in_text(&degree, ctx, end + 1))
        return false;
    *n = degree.size ? gfg_big_int(degree) : INT32_MAX;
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

/* For a size of more than 64 bits. */
static gfg_prime_name wide_field(gfg_ctx *ctx, gfg_big size, int n, const char *shown) {
    if (gfg_big_bits(size) > MOST_PRIME_BITS)
        gfg_reject(
            ctx,
            "the field %s is outside the range: write p^n, where the limit on a prime is 2^%d.",
            shown, MOST_PRIME_BITS);
    const char *p = gfg_big_text(ctx, size, 10);
    if (!mpz_probab_prime_p(gfg_big_view((mpz_t){{0}}, &size), PRIME_TESTS)) {
        int factor = 2;
        while (factor < MOST_FACTOR && gfg_big_mod(ctx, size, gfg_big_of(factor)).size)
            factor++;
        gfg_reject(
            ctx,
            "%s is not a prime%s, so gfgen has no field %s.\nFor a power of a prime, write p^n.",
            gfg_excerpt(ctx, p),
            factor < MOST_FACTOR ? gfg_format(ctx, ": %d divides it", factor) : "", shown);
    }
    return (gfg_prime_name){.p = p, .n = n ? n : 1};
}

/* Returns false for a size that gfg_field_parse takes, or refuses in its own words. */
static bool read_name(gfg_prime_name *out, gfg_ctx *ctx, const char *name) {
    const char *typed = gfg_typed(ctx, "--field", name), *shown = gfg_excerpt(ctx, name);
    const gfg_prime_name *named = find_named(ctx, typed);
    gfg_big size;
    int n;
    if (named)
        *out = *named;
    check_comma(ctx, typed, shown);
    if (named || !read_size(ctx, typed, &size, &n) || gfg_big_int(size) <= GFG_MAX_Q)
        return named;
    const uint64_t q = gfg_big_limb(&size, 0);
    if (gfg_big_bits(size) > GFG_WORD_BITS) {
        *out = wide_field(ctx, size, n, shown);
        return true;
    }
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
    if (q <= GFG_MAX_FIELD_BITS && !typed[strspn(typed, " 0123456789")])
        gfg_note_bare_size(ctx, shown);
    *out = (gfg_prime_name){.p = gfg_format(ctx, "%" PRIu64, p), .n = n ? n : factors.exp[0]};
    return true;
}

const char *gfg_worked_out_field(gfg_ctx *ctx, const char *name) {
    const char *typed = gfg_typed(ctx, "--field", name);
    gfg_big size;
    int n;
    if (!strpbrk(typed, "+-<,") || !read_size(ctx, typed, &size, &n))
        return name;
    const int q = gfg_big_int(size);
    if (q < 2 || q == INT32_MAX || n == INT32_MAX)
        return name;
    return n || !gfg_characteristic(q) ? gfg_format(ctx, "%d^%d", q, n ? n : 1)
                                       : gfg_format(ctx, "GF(%d)", q);
}

static void read_modulus(gfg_prime_field *field, const char *text, bool may_be_ring) {
    gfg_ctx *ctx = field->ctx;
    const char *standard = gfg_prime_modulus_text(field), *shown = gfg_excerpt(ctx, text);
    gfg_big *coefficients = GFG_NEW(ctx, gfg_big, GFG_MOST_TYPED_DEGREE + 1);
    const int degree = gfg_polynomial_in_text(coefficients, ctx, gfg_typed(ctx, "--modulus", text),
                                              field->p->value);
    if (degree < 0)
        gfg_reject(ctx,
                   "cannot read the modulus \"%s\".\nFor a prime above %d, write out a polynomial, "
                   "such as \"%s\".",
                   shown, GFG_MAX_Q, standard);
    if (degree != field->n)
        gfg_reject(
            ctx, "the modulus %s has degree %d, and the field needs %d.\nOmit --modulus to use %s.",
            shown, degree, field->n, standard);
    for (int i = 0; i < degree; i++)
        coefficients[i] = gfg_mod_div(coefficients[i], coefficients[degree], field->p);
    field->modulus = coefficients;
    const char *factor = gfg_factor_of_modulus(field);
    field->is_ring = factor;
    if (factor && !may_be_ring)
        gfg_reject(ctx, "%s is reducible over GF(%s): %s divides it.\n%s Omit --modulus to use %s.",
                   shown, gfg_big_text(ctx, field->p->value, 10), factor, gfg_ring_advice,
                   standard);
}

bool gfg_prime_field_parse(gfg_prime_field *out, gfg_ctx *ctx, const char *name,
                           const char *modulus, bool may_be_ring) {
    gfg_prime_name named;
    if (!read_name(&named, ctx, name))
        return false;
    if (named.n > GFG_MOST_COEFFICIENTS)
        gfg_reject(ctx,
                   "the field %s is outside the range: for a prime above %d, n starts at 1, and "
                   "its limit is %d.",
                   gfg_excerpt(ctx, name), GFG_MAX_Q, GFG_MOST_COEFFICIENTS);
    *out = gfg_standard_prime_field(ctx, prime_of(ctx, &named), named.n);
    out->tower = named.tower;
    if (named.modulus)
        read_modulus(out, named.modulus, false);
    if (modulus)
        read_modulus(out, modulus, may_be_ring);
    if (named.tower && !gfg_name_of(out))
        gfg_reject(ctx, "the field %s has its own modulus.\nWrite --field %s^%d to use another.",
                   named.name, gfg_big_text(ctx, out->p->value, 10), out->n);
    return true;
}
