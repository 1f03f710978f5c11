#include "core/reference.h"

#include "field/flint_compat.h"

struct gfg_reference {
    int p, e, n;
    fq_nmod_ctx_t flint;    /* The whole field if q is prime, and F_q otherwise. */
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

static void clear_reference(void *resource) {
    gfg_reference *r = resource;
    fq_nmod_poly_clear(r->modulus, r->flint);
    fq_nmod_ctx_clear(r->flint);
}

gfg_reference *gfg_reference_new(const gfg_field *field) {
    const gfg_fq *fq = field->fq;
    gfg_reference *r = GFG_NEW(fq->ctx, gfg_reference, 1);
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
    return r;
}

static void mul_over_prime(gfg_elt *c, const gfg_reference *r, const gfg_elt *a, const gfg_elt *b) {
    fq_nmod_t x[3];
    for (int i = 0; i < 3; i++)
        fq_nmod_init(x[i], r->flint);
    load_digits(x[0], a, r->n);
    load_digits(x[1], b, r->n);
    fq_nmod_mul(x[2], x[0], x[1], r->flint);
    for (int i = 0; i < r->n; i++)
        c[i] = (gfg_elt)nmod_poly_get_coeff_ui(x[2], i);
    for (int i = 0; i < 3; i++)
        fq_nmod_clear(x[i], r->flint);
}

static void mul_over_tower(gfg_elt *c, const gfg_reference *r, const gfg_elt *a, const gfg_elt *b) {
    fq_nmod_poly_t x[3];
    for (int i = 0; i < 3; i++)
        fq_nmod_poly_init(x[i], r->flint);
    load_tower(x[0], r, a, r->n);
    load_tower(x[1], r, b, r->n);
    fq_nmod_poly_mulmod(x[2], x[0], x[1], r->modulus, r->flint);
    fq_nmod_t coefficient;
    fq_nmod_init(coefficient, r->flint);
    for (int i = 0; i < r->n; i++) {
        fq_nmod_poly_get_coeff(coefficient, x[2], i, r->flint);
        int value = 0;
        for (int d = r->e - 1; d >= 0; d--)
            value = value * r->p + (int)nmod_poly_get_coeff_ui(coefficient, d);
        c[i] = (gfg_elt)value;
    }
    fq_nmod_clear(coefficient, r->flint);
    for (int i = 0; i < 3; i++)
        fq_nmod_poly_clear(x[i], r->flint);
}

void gfg_reference_mul(gfg_elt *c, const gfg_reference *reference, const gfg_elt *a,
                       const gfg_elt *b) {
    (reference->e == 1 ? mul_over_prime : mul_over_tower)(c, reference, a, b);
}
