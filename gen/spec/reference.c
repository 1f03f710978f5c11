#include "spec/reference.h"

#include <string.h>

#include "algebra/field/flint_compat.h"

struct gfg_reference {
    const gfg_fq *fq;
    int p, e, n;
    gfg_elt *images;     /* Of each x^i under the Frobenius map, or NULL if that is the identity. */
    fq_nmod_ctx_t flint; /* The whole field if q is prime, and F_q otherwise. */
    fq_nmod_poly_t modulus; /* Over F_q, if q is not prime. */
};

static void load_digits(nmod_poly_t out, const gfg_elt *digits, int count) {
    for (int i = 0; i < count; i++)
        nmod_poly_set_coeff_ui(out, i, digits[i]);
}

static void load_tower(fq_nmod_poly_t out, const gfg_reference *r, const gfg_elt *a, int count) {
    fq_nmod_t coefficient;
    fq_nmod_init(coefficient, r->flint);
    for (int i = 0; i < count; i++) {
        for (int d = 0, rest = a[i]; d < r->e; d++, rest /= r->p)
            nmod_poly_set_coeff_ui(coefficient, d, (ulong)(rest % r->p));
        fq_nmod_poly_set_coeff(out, i, coefficient, r->flint);
    }
    fq_nmod_clear(coefficient, r->flint);
}

static void store_tower(gfg_elt *c, const gfg_reference *r, const fq_nmod_poly_t x, int count) {
    fq_nmod_t coefficient;
    fq_nmod_init(coefficient, r->flint);
    for (int i = 0; i < count; i++) {
        fq_nmod_poly_get_coeff(coefficient, x, i, r->flint);
        int value = 0;
        for (int d = r->e - 1; d >= 0; d--)
            value = value * r->p + (int)nmod_poly_get_coeff_ui(coefficient, d);
        c[i] = (gfg_elt)value;
    }
    fq_nmod_clear(coefficient, r->flint);
}

static void clear_reference(void *resource) {
    gfg_reference *r = resource;
    fq_nmod_poly_clear(r->modulus, r->flint);
    fq_nmod_ctx_clear(r->flint);
}

static void list_images(gfg_reference *r, int power) {
    const size_t n = (size_t)r->n;
    gfg_elt *x = GFG_NEW(r->fq->ctx, gfg_elt, r->n), *base = GFG_NEW(r->fq->ctx, gfg_elt, r->n);
    x[1] = 1;
    for (int step = 0; step < power; step++) {
        gfg_poll(r->fq->ctx);
        memcpy(base, x, n);
        for (int bit = (int)FLINT_BIT_COUNT((ulong)r->fq->q) - 2; bit >= 0; bit--) {
            gfg_reference_mul(x, r, x, x);
            if (r->fq->q >> bit & 1)
                gfg_reference_mul(x, r, x, base);
        }
    }
    r->images = GFG_NEW(r->fq->ctx, gfg_elt, (int64_t)r->n * r->n);
    r->images[0] = 1;
    for (size_t i = 1; i < n; i++)
        gfg_reference_mul(r->images + i * n, r, r->images + (i - 1) * n, x);
}

gfg_reference *gfg_reference_new(const gfg_field *field, int power) {
    const gfg_fq *fq = field->fq;
    gfg_reference *r = GFG_NEW(fq->ctx, gfg_reference, 1);
    r->fq = fq;
    r->p = fq->p;
    r->e = fq->e;
    r->n = field->n;
    nmod_poly_t defining;
    nmod_poly_init(defining, (ulong)r->p);
    if (r->e == 1)
        load_digits(defining, field->modulus.at, r->n + 1);
    else
        load_digits(defining, fq->modulus, r->e + 1);
    fq_nmod_ctx_init_modulus(r->flint, defining, "x");
    nmod_poly_clear(defining);
    fq_nmod_poly_init(r->modulus, r->flint);
    if (r->e > 1)
        load_tower(r->modulus, r, field->modulus.at, r->n + 1);
    gfg_defer(fq->ctx, clear_reference, r);
    power = field->is_ring ? power : (power % r->n + r->n) % r->n;
    if (power)
        list_images(r, power);
    return r;
}

/* Each of these two takes `length` coefficients of a and of b. */
static void mul_over_prime(gfg_elt *c, const gfg_reference *r, const gfg_elt *a, const gfg_elt *b,
                           int length, bool reduces) {
    fq_nmod_t x[3];
    for (int i = 0; i < 3; i++)
        fq_nmod_init(x[i], r->flint);
    load_digits(x[0], a, length);
    load_digits(x[1], b, length);
    if (reduces)
        fq_nmod_mul(x[2], x[0], x[1], r->flint);
    else
        nmod_poly_mul(x[2], x[0], x[1]);
    for (int i = 0; i < (reduces ? length : 2 * length - 1); i++)
        c[i] = (gfg_elt)nmod_poly_get_coeff_ui(x[2], i);
    for (int i = 0; i < 3; i++)
        fq_nmod_clear(x[i], r->flint);
}

static void mul_over_tower(gfg_elt *c, const gfg_reference *r, const gfg_elt *a, const gfg_elt *b,
                           int length, bool reduces) {
    fq_nmod_poly_t x[3];
    for (int i = 0; i < 3; i++)
        fq_nmod_poly_init(x[i], r->flint);
    load_tower(x[0], r, a, length);
    load_tower(x[1], r, b, length);
    if (reduces)
        fq_nmod_poly_mulmod(x[2], x[0], x[1], r->modulus, r->flint);
    else
        fq_nmod_poly_mul(x[2], x[0], x[1], r->flint);
    store_tower(c, r, x[2], reduces ? length : 2 * length - 1);
    for (int i = 0; i < 3; i++)
        fq_nmod_poly_clear(x[i], r->flint);
}

void gfg_reference_mul(gfg_elt *c, const gfg_reference *reference, const gfg_elt *a,
                       const gfg_elt *b) {
    (reference->e == 1 ? mul_over_prime : mul_over_tower)(c, reference, a, b, reference->n, true);
}

void gfg_reference_product(gfg_elt *c, const gfg_reference *reference, const gfg_elt *a,
                           const gfg_elt *b, int length) {
    (reference->e == 1 ? mul_over_prime : mul_over_tower)(c, reference, a, b, length, false);
}

void gfg_reference_frobenius(gfg_elt *c, const gfg_reference *reference, const gfg_elt *a) {
    const gfg_fq *fq = reference->fq;
    const ptrdiff_t n = reference->n;
    gfg_elt *sum = GFG_NEW(fq->ctx, gfg_elt, n);
    for (int i = 0; reference->images && i < n; i++)
        for (int k = 0; a[i] && k < n; k++)
            sum[k] = fq->add[sum[k]][fq->mul[a[i]][reference->images[i * n + k]]];
    memmove(c, reference->images ? sum : a, (size_t)n);
}

/* Each of these two gives 0 if there is no inverse. */
static void invert_over_prime(gfg_elt *c, const gfg_reference *r, const gfg_elt *a) {
    fq_nmod_t x[2];
    for (int i = 0; i < 2; i++)
        fq_nmod_init(x[i], r->flint);
    load_digits(x[0], a, r->n);
    const bool exists = r->n == 1 || nmod_poly_invmod(x[1], x[0], r->flint->modulus);
    if (r->n == 1)
        fq_nmod_inv(x[1], x[0], r->flint);
    for (int i = 0; i < r->n; i++)
        c[i] = exists ? (gfg_elt)nmod_poly_get_coeff_ui(x[1], i) : 0;
    for (int i = 0; i < 2; i++)
        fq_nmod_clear(x[i], r->flint);
}

static void invert_over_tower(gfg_elt *c, const gfg_reference *r, const gfg_elt *a) {
    enum { OPERAND, DIVISOR, INVERSE, COFACTOR, ALL };
    fq_nmod_poly_t x[ALL];
    for (int i = 0; i < ALL; i++)
        fq_nmod_poly_init(x[i], r->flint);
    load_tower(x[OPERAND], r, a, r->n);
    fq_nmod_poly_xgcd(x[DIVISOR], x[COFACTOR], x[INVERSE], r->modulus, x[OPERAND], r->flint);
    if (x[DIVISOR]->length > 1)
        fq_nmod_poly_zero(x[INVERSE], r->flint);
    store_tower(c, r, x[INVERSE], r->n);
    for (int i = 0; i < ALL; i++)
        fq_nmod_poly_clear(x[i], r->flint);
}

void gfg_reference_invert(gfg_elt *c, const gfg_reference *reference, const gfg_elt *a) {
    if (gfg_weight(a, reference->n))
        (reference->e == 1 ? invert_over_prime : invert_over_tower)(c, reference, a);
    else
        memset(c, 0, (size_t)reference->n);
}
