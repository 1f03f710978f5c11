#include "algebra/prime/integer_text.h"

#include <ctype.h>
#include <string.h>

#include "algebra/field/flint_compat.h"
#include "algebra/field/number.h"
#include "base/text.h"

enum { MOST_BITS = 4096, MOST_NESTING = 32 };

/* No bad input unwinds from here, since FLINT's values would leak. */
typedef struct {
    const char *at;
    char letter;
    int nesting;
    bool failed;
} reader;

static bool takes(reader *r, const char *signs) {
    r->at += strspn(r->at, " ");
    const bool found = *r->at && strchr(signs, *r->at);
    r->at += found;
    return found;
}

static slong size_of(const fmpz_poly_t x) {
    return FLINT_ABS(fmpz_poly_max_bits(x));
}

/* It is negative for anything else. */
static slong small_number(const fmpz_poly_t x) {
    return x->length > 1 || size_of(x) > 16 ? -1 : fmpz_poly_get_coeff_si(x, 0);
}

static void read_sum(fmpz_poly_t out, reader *r);

static void read_digits(fmpz_poly_t out, reader *r) {
    const bool is_hex = gfg_starts_with(r->at, "0x") && isxdigit((unsigned char)r->at[2]);
    const int radix = is_hex ? 16 : 10;
    r->at += is_hex ? 2 : 0;
    fmpz_t value;
    fmpz_init(value);
    for (; !r->failed && (*r->at == '_' || gfg_count_digits((char[]){*r->at, 0}, radix)); r->at++)
        if (*r->at != '_') {
            fmpz_mul_ui(value, value, (ulong)radix);
            fmpz_add_ui(value, value, (ulong)(*r->at <= '9' ? *r->at - '0' : *r->at - 'a' + 10));
            r->failed = fmpz_bits(value) > MOST_BITS;
        }
    fmpz_poly_set_fmpz(out, value);
    fmpz_clear(value);
}

static void read_atom(fmpz_poly_t out, reader *r) {
    fmpz_poly_zero(out);
    if (takes(r, "({[")) {
        r->failed |= ++r->nesting > MOST_NESTING;
        if (!r->failed)
            read_sum(out, r);
        r->nesting--;
        r->failed |= !takes(r, ")}]");
    } else if (isdigit((unsigned char)*r->at))
        read_digits(out, r);
    else if (islower((unsigned char)*r->at) && (!r->letter || r->letter == *r->at)) {
        r->letter = *r->at++;
        fmpz_poly_set_coeff_ui(out, 1, 1);
    } else
        r->failed = true;
}

static void read_power(fmpz_poly_t out, reader *r) {
    read_atom(out, r);
    if (r->failed || !takes(r, "^"))
        return;
    fmpz_poly_t exponent;
    fmpz_poly_init(exponent);
    read_atom(exponent, r);
    const slong e = small_number(exponent);
    fmpz_poly_clear(exponent);
    r->failed |=
        e < 0 || e * size_of(out) > MOST_BITS || e * fmpz_poly_degree(out) > GFG_MOST_TYPED_DEGREE;
    if (!r->failed)
        fmpz_poly_pow(out, out, (ulong)e);
}

/* A factor that starts with a letter or a bracket needs no star. */
static void read_product(fmpz_poly_t out, reader *r) {
    fmpz_poly_t factor;
    fmpz_poly_init(factor);
    read_power(out, r);
    while (!r->failed && (takes(r, "*") || *r->at == '(' || islower((unsigned char)*r->at))) {
        read_power(factor, r);
        fmpz_poly_mul(out, out, factor);
        r->failed |= size_of(out) > MOST_BITS || fmpz_poly_degree(out) > GFG_MOST_TYPED_DEGREE;
    }
    fmpz_poly_clear(factor);
}

static void read_sum(fmpz_poly_t out, reader *r) {
    fmpz_poly_t term;
    fmpz_poly_init(term);
    int terms = 0;
    do {
        bool negative = false;
        while (takes(r, "+-"))
            negative ^= r->at[-1] == '-';
        read_product(term, r);
        (negative ? fmpz_poly_sub : fmpz_poly_add)(out, out, term);
        terms++;
    } while (!r->failed && (*r->at == '+' || *r->at == '-'));
    /* C would take a sum on either side of a shift first, which few people mean. */
    if (!r->failed && terms == 1 && gfg_skip(&r->at, "<<")) {
        read_atom(term, r);
        const slong shift = small_number(term);
        r->failed |= shift < 0 || shift > MOST_BITS;
        fmpz_poly_scalar_mul_2exp(out, out, r->failed ? 0 : (ulong)shift);
    }
    fmpz_poly_clear(term);
}

static gfg_big coefficient_of(gfg_ctx *ctx, const fmpz_poly_t x, int i) {
    mpz_t z;
    mpz_init(z);
    if (i < x->length)
        fmpz_get_mpz(z, x->coeffs + i);
    return gfg_big_take(ctx, z);
}

bool gfg_integer_in_text(gfg_big *out, gfg_ctx *ctx, const char *typed) {
    reader r = {typed, .letter = ' '};
    fmpz_poly_t value;
    fmpz_poly_init(value);
    read_sum(value, &r);
    *out = coefficient_of(ctx, value, 0);
    *out = out->size < 0 ? gfg_big_of(0) : *out;
    fmpz_poly_clear(value);
    return !r.failed && !*r.at;
}

int gfg_polynomial_in_text(gfg_big out[GFG_MOST_TYPED_DEGREE + 1], gfg_ctx *ctx, const char *typed,
                           gfg_big p) {
    reader r = {.at = typed};
    fmpz_poly_t left, right;
    fmpz_poly_init(left);
    fmpz_poly_init(right);
    read_sum(left, &r);
    if (takes(&r, "="))
        read_sum(right, &r);
    fmpz_poly_sub(left, left, right);
    int degree = 0;
    for (int i = 0; i <= GFG_MOST_TYPED_DEGREE; i++) {
        out[i] = gfg_big_mod(ctx, coefficient_of(ctx, left, i), p);
        degree = out[i].size ? i : degree;
    }
    fmpz_poly_clear(left);
    fmpz_poly_clear(right);
    return r.failed || *r.at ? -1 : degree;
}
