#include "algebra/field/poly.h"

#include <stdlib.h>
#include <string.h>

#include "algebra/field/flint_compat.h"

/* Results are allocated before any FLINT object exists, so a failure cannot leak one. */
static gfg_poly with_room(gfg_fq *fq, int len) {
    len = GFG_MAX(len, 0);
    return (gfg_poly){fq, GFG_NEW(fq->ctx, gfg_elt, len), len};
}

static gfg_poly trimmed(gfg_poly a) {
    while (a.len > 0 && a.at[a.len - 1] == 0)
        a.len--;
    return a;
}

gfg_poly gfg_poly_from(gfg_fq *fq, const gfg_elt *coefficients, int count) {
    gfg_poly out = with_room(fq, count);
    memcpy(out.at, coefficients, (size_t)count);
    return trimmed(out);
}

gfg_poly gfg_poly_monomial(gfg_fq *fq, gfg_elt k, int degree) {
    gfg_poly out = with_room(fq, degree + 1);
    out.at[degree] = k;
    return trimmed(out);
}

gfg_poly gfg_poly_numbered(gfg_fq *fq, int number) {
    gfg_elt digits[32] = {0};
    int count = 0;
    for (; number; number /= fq->q)
        digits[count++] = (gfg_elt)(number % fq->q);
    return gfg_poly_from(fq, digits, count);
}

gfg_poly gfg_poly_random(gfg_random *random, gfg_poly m) {
    gfg_elt *digits = GFG_NEW(m.fq->ctx, gfg_elt, m.len);
    for (int i = 0; i < m.len; i++)
        digits[i] = (gfg_elt)gfg_random_below(random, m.fq->q);
    return gfg_poly_from(m.fq, digits, gfg_poly_degree(m));
}

int gfg_poly_compare(gfg_poly a, gfg_poly b) {
    if (a.len != b.len)
        return a.len - b.len;
    for (int i = a.len - 1; i >= 0; i--)
        if (a.at[i] != b.at[i])
            return a.at[i] - b.at[i];
    return 0;
}

bool gfg_poly_equal(gfg_poly a, gfg_poly b) {
    return gfg_poly_compare(a, b) == 0;
}

gfg_poly gfg_poly_axpy(gfg_poly a, gfg_elt k, gfg_poly b) {
    gfg_poly out = with_room(a.fq, GFG_MAX(a.len, b.len));
    gfg_axpy(a.fq, out.at, 1, a.at, a.len);
    gfg_axpy(a.fq, out.at, k, b.at, b.len);
    return trimmed(out);
}

gfg_poly gfg_poly_add(gfg_poly a, gfg_poly b) {
    return gfg_poly_axpy(a, 1, b);
}

gfg_poly gfg_poly_sub(gfg_poly a, gfg_poly b) {
    return gfg_poly_axpy(a, a.fq->neg[1], b);
}

gfg_poly gfg_poly_scale(gfg_poly a, gfg_elt k) {
    return gfg_poly_axpy((gfg_poly){a.fq, a.at, 0}, k, a);
}

gfg_poly gfg_poly_monic(gfg_poly a) {
    return gfg_poly_scale(a, a.fq->inv[gfg_poly_coeff(a, a.len - 1)]);
}

gfg_poly gfg_poly_derivative(gfg_poly a) {
    gfg_poly out = with_room(a.fq, a.len - 1);
    for (int i = 1; i < a.len; i++)
        out.at[i - 1] = a.fq->mul[i % a.fq->p][a.at[i]];
    return trimmed(out);
}

gfg_poly gfg_poly_lift(gfg_poly a, gfg_fq *over) {
    const gfg_poly out = with_room(over, a.len);
    const gfg_elt *image = gfg_fq_embed(a.fq, over);
    for (int i = 0; i < a.len; i++)
        out.at[i] = image[a.at[i]];
    return out;
}

/* FLINT's form: nmod_poly over a prime field, fq_zech_poly otherwise. */
typedef union {
    nmod_poly_struct prime;
    fq_zech_poly_struct zech;
} native;

static native to_native(gfg_poly a) {
    native out;
    const struct gfg_zech *zech = a.fq->zech;
    if (zech) {
        fq_zech_poly_init2(&out.zech, a.len, zech->ctx);
        for (int i = 0; i < a.len; i++)
            out.zech.coeffs[i].value = zech->log[a.at[i]];
        out.zech.length = a.len;
    } else {
        nmod_poly_init2(&out.prime, (ulong)a.fq->p, a.len);
        for (int i = 0; i < a.len; i++)
            out.prime.coeffs[i] = a.at[i];
        out.prime.length = a.len;
    }
    return out;
}

static void read_native(gfg_poly *out, const native *a) {
    const struct gfg_zech *zech = out->fq->zech;
    out->len = (int)(zech ? a->zech.length : a->prime.length);
    for (int i = 0; i < out->len; i++)
        out->at[i] = zech ? zech->exp[a->zech.coeffs[i].value] : (gfg_elt)a->prime.coeffs[i];
}

static void clear_native(const gfg_fq *fq, native *a) {
    if (fq->zech)
        fq_zech_poly_clear(&a->zech, fq->zech->ctx);
    else
        nmod_poly_clear(&a->prime);
}

typedef enum { PRODUCT, QUOTIENT, REMAINDER, GCD, INVERSE } operation;

/* x holds two results, a spare and then the two operands. */
static void operate_prime(operation op, native *x) {
    nmod_poly_struct *out = &x[0].prime, *other = &x[1].prime, *a = &x[3].prime, *b = &x[4].prime;
    if (op == PRODUCT)
        nmod_poly_mul(out, a, b);
    else if (op == QUOTIENT || op == REMAINDER)
        nmod_poly_divrem(op == QUOTIENT ? out : other, op == QUOTIENT ? other : out, a, b);
    else if (op == GCD)
        nmod_poly_gcd(out, a, b);
    else {
        nmod_poly_xgcd(other, out, &x[2].prime, a, b);
        if (other->length != 1)
            nmod_poly_zero(out);
    }
}

static void operate_zech(operation op, native *x, const fq_zech_ctx_t ctx) {
    fq_zech_poly_struct *out = &x[0].zech, *other = &x[1].zech, *a = &x[3].zech, *b = &x[4].zech;
    if (op == PRODUCT)
        fq_zech_poly_mul(out, a, b, ctx);
    else if (op == QUOTIENT || op == REMAINDER)
        fq_zech_poly_divrem(op == QUOTIENT ? out : other, op == QUOTIENT ? other : out, a, b, ctx);
    else if (op == GCD)
        fq_zech_poly_gcd(out, a, b, ctx);
    else {
        fq_zech_poly_xgcd(other, out, &x[2].zech, a, b, ctx);
        if (other->length != 1)
            fq_zech_poly_zero(out, ctx);
    }
}

static gfg_poly operate(operation op, gfg_poly a, gfg_poly b) {
    gfg_poly out = with_room(a.fq, op == PRODUCT ? a.len + b.len : GFG_MAX(a.len, b.len));
    const gfg_poly zero = {a.fq, a.at, 0};
    native x[] = {to_native(zero), to_native(zero), to_native(zero), to_native(a), to_native(b)};
    if (a.fq->zech)
        operate_zech(op, x, a.fq->zech->ctx);
    else
        operate_prime(op, x);
    read_native(&out, &x[0]);
    for (int i = 0; i < GFG_LENGTH(x); i++)
        clear_native(a.fq, &x[i]);
    return out;
}

/* FLINT 2.9 multiplies long fq_zech polynomials by converting each coefficient to an fq_nmod, which
 * measured ten times slower than plain rows over the tables that it gave us. */
static bool by_tables(gfg_poly a) {
    return a.fq->zech && a.len > 8;
}

gfg_poly gfg_poly_mul(gfg_poly a, gfg_poly b) {
    if (!by_tables(a) && !by_tables(b))
        return operate(PRODUCT, a, b);
    const gfg_poly out = with_room(a.fq, a.len + b.len);
    for (int i = 0; i < b.len; i++)
        gfg_axpy(a.fq, out.at + i, b.at[i], a.at, a.len);
    return trimmed(out);
}

gfg_poly gfg_poly_pow(gfg_poly a, int exponent) {
    gfg_poly out = gfg_poly_monomial(a.fq, 1, 0);
    for (int i = 0; i < exponent; i++)
        out = gfg_poly_mul(out, a);
    return out;
}

gfg_poly gfg_poly_div(gfg_poly a, gfg_poly b) {
    return operate(QUOTIENT, a, b);
}

gfg_poly gfg_poly_rem(gfg_poly a, gfg_poly b) {
    if (a.len < b.len)
        return a;
    if (!by_tables(a))
        return operate(REMAINDER, a, b);
    const gfg_poly rest = gfg_poly_from(a.fq, a.at, a.len);
    for (int i = a.len - b.len; i >= 0; i--) {
        const gfg_elt k = gfg_fq_div(a.fq, rest.at[i + b.len - 1], b.at[b.len - 1]);
        gfg_axpy(a.fq, rest.at + i, a.fq->neg[k], b.at, b.len);
    }
    return trimmed(rest);
}

/* Euclid's algorithm. The gcd is monic, and is *cofactor times a, modulo b. */
static gfg_poly euclid_by_tables(gfg_poly *cofactor, gfg_poly a, gfg_poly b) {
    gfg_fq *fq = a.fq;
    gfg_poly r[2] = {gfg_poly_from(fq, a.at, a.len), gfg_poly_from(fq, b.at, b.len)};
    gfg_poly s[2] = {with_room(fq, a.len + b.len + 1), with_room(fq, a.len + b.len + 1)};
    s[0].at[0] = 1;
    s[0].len = 1;
    s[1].len = 0;
    int i = 0;
    for (; r[1 - i].len; i = 1 - i)
        for (const gfg_poly divisor = r[1 - i], other = s[1 - i]; r[i].len >= divisor.len;) {
            const int shift = r[i].len - divisor.len;
            const gfg_elt k =
                fq->neg[gfg_fq_div(fq, r[i].at[r[i].len - 1], divisor.at[divisor.len - 1])];
            gfg_axpy(fq, r[i].at + shift, k, divisor.at, divisor.len);
            gfg_axpy(fq, s[i].at + shift, k, other.at, other.len);
            s[i].len = GFG_MAX(s[i].len, shift + other.len);
            r[i] = trimmed(r[i]);
            s[i] = trimmed(s[i]);
        }
    const gfg_elt scale = fq->inv[gfg_poly_coeff(r[i], r[i].len - 1)];
    *cofactor = gfg_poly_scale(s[i], scale);
    return gfg_poly_scale(r[i], scale);
}

gfg_poly gfg_poly_gcd(gfg_poly a, gfg_poly b) {
    gfg_poly cofactor;
    return by_tables(a) ? euclid_by_tables(&cofactor, a, b) : operate(GCD, a, b);
}

gfg_poly gfg_poly_mulmod(gfg_poly a, gfg_poly b, gfg_poly m) {
    return gfg_poly_rem(gfg_poly_mul(a, b), m);
}

gfg_poly gfg_poly_powmod(gfg_poly a, int exponent, gfg_poly m) {
    if (exponent < 2)
        return exponent ? a : gfg_poly_monomial(a.fq, 1, 0);
    const gfg_poly half = gfg_poly_powmod(a, exponent / 2, m);
    const gfg_poly square = gfg_poly_mulmod(half, half, m);
    return exponent % 2 ? gfg_poly_mulmod(square, a, m) : square;
}

gfg_poly gfg_poly_invmod(gfg_poly a, gfg_poly m) {
    if (a.len <= 1)
        return gfg_poly_monomial(a.fq, a.fq->inv[gfg_poly_coeff(a, 0)], 0);
    if (!by_tables(m))
        return operate(INVERSE, a, m);
    gfg_poly inverse;
    return euclid_by_tables(&inverse, a, m).len == 1 ? inverse : gfg_poly_monomial(a.fq, 0, 0);
}

gfg_poly gfg_poly_compose(gfg_poly f, gfg_poly a, gfg_poly m) {
    const gfg_poly one = gfg_poly_monomial(f.fq, 1, 0);
    gfg_poly value = gfg_poly_monomial(f.fq, 0, 0);
    for (int i = f.len - 1; i >= 0; i--)
        value = gfg_poly_axpy(gfg_poly_mulmod(value, a, m), f.at[i], one);
    return value;
}

bool gfg_poly_is_irreducible(gfg_poly a) {
    if (a.len <= 2)
        return a.len == 2;
    native x = to_native(a);
    const int irreducible = a.fq->zech ? fq_zech_poly_is_irreducible(&x.zech, a.fq->zech->ctx)
                                       : nmod_poly_is_irreducible(&x.prime);
    clear_native(a.fq, &x);
    return irreducible != 0;
}

static int compare_polys(const void *a, const void *b) {
    return gfg_poly_compare(*(const gfg_poly *)a, *(const gfg_poly *)b);
}

void gfg_poly_sort(gfg_polys list) {
    qsort(list.at, (size_t)list.len, sizeof *list.at, compare_polys);
}

gfg_polys gfg_poly_factors(gfg_poly a) {
    gfg_fq *fq = a.fq;
    gfg_polys out = {0};
    GFG_RESERVE(fq->ctx, out, a.len);
    if (a.len < 2)
        return out;
    gfg_elt *room = GFG_NEW(fq->ctx, gfg_elt, 2 * (int64_t)a.len);
    native x = to_native(a);
    const struct gfg_zech *const zech = fq->zech;
    fq_zech_poly_factor_t zech_factors;
    nmod_poly_factor_t prime_factors;
    if (zech) {
        fq_zech_t leading;
        fq_zech_poly_factor_init(zech_factors, zech->ctx);
        fq_zech_poly_factor(zech_factors, leading, &x.zech, zech->ctx);
        out.len = (int)zech_factors->num;
    } else {
        nmod_poly_factor_init(prime_factors);
        nmod_poly_factor(prime_factors, &x.prime);
        out.len = (int)prime_factors->num;
    }
    for (int i = 0; i < out.len; room += out.at[i++].len) {
        out.at[i] = (gfg_poly){fq, room, 0};
        read_native(&out.at[i], zech ? &(native){.zech = zech_factors->poly[i]}
                                     : &(native){.prime = prime_factors->p[i]});
    }
    if (zech)
        fq_zech_poly_factor_clear(zech_factors, zech->ctx);
    else
        nmod_poly_factor_clear(prime_factors);
    clear_native(fq, &x);
    gfg_poly_sort(out);
    return out;
}

void gfg_print_term(gfg_text *out, gfg_big coefficient, char variable, int power) {
    if (!coefficient.size)
        return;
    const char *digits = gfg_big_text(out->ctx, coefficient, 10);
    const bool is_negative = gfg_skip(&digits, "-");
    gfg_print(out, "%s", !out->len ? "" : is_negative ? " - " : " + ");
    if (!gfg_equal(digits, "1") || power == 0)
        gfg_print(out, "%s%s", digits, power ? "*" : "");
    if (power > 0)
        gfg_print(out, "%c", variable);
    if (power > 1)
        gfg_print(out, "^%d", power);
}

char *gfg_poly_text(gfg_poly a, char variable) {
    gfg_text text = gfg_text_new(a.fq->ctx);
    for (int i = a.len - 1; i >= 0; i--)
        gfg_print_term(&text, gfg_big_of(a.at[i]), variable, i);
    if (a.len == 0)
        gfg_print(&text, "0");
    return text.at;
}
