#include "algebra/field/primitive.h"

#include "algebra/field/factor_bounds.h"
#include "algebra/field/flint_compat.h"
#include "algebra/field/modulus.h"

/* The elliptic curve method looks for factors of up to about this many bits. */
enum { FACTOR_BITS = 64 };

typedef struct {
    fmpz_t order, scratch;
    fmpz_factor_t primes, part;
    fmpz_poly_t cyclotomic;
} group;

static void clear_group(void *resource) {
    group *g = resource;
    fmpz_clear(g->order);
    fmpz_clear(g->scratch);
    fmpz_factor_clear(g->primes);
    fmpz_factor_clear(g->part);
    fmpz_poly_clear(g->cyclotomic);
}

/* p^m - 1 is the product of the cyclotomic polynomials at p, which are far easier to factor. */
static bool factor_order(group *g, const gfg_fq *fq, int n) {
    for (int d = 1; d <= n * fq->e; d++)
        if (n * fq->e % d == 0 && gfg_resists_factoring(fq->p, d))
            return false;
    gfg_progress(fq->ctx, "factoring %d^%d - 1", fq->q, n);
    fmpz_one(g->order);
    for (int d = 1; d <= n * fq->e; d++) {
        if (n * fq->e % d)
            continue;
        gfg_poll(fq->ctx);
        fmpz_poly_cyclotomic(g->cyclotomic, (ulong)d);
        fmpz_set_si(g->scratch, fq->p);
        fmpz_poly_evaluate_fmpz(g->scratch, g->cyclotomic, g->scratch);
        fmpz_mul(g->order, g->order, g->scratch);
        fmpz_factor_clear(g->part);
        fmpz_factor_init(g->part);
        if (!fmpz_is_one(g->scratch))
            fmpz_factor_smooth(g->part, g->scratch, FACTOR_BITS, 1);
        for (slong i = 0; i < g->part->num; i++) {
            if (fmpz_is_prime(g->part->p + i) != 1)
                return false;
            _fmpz_factor_append(g->primes, g->part->p + i, 1);
        }
    }
    return true;
}

static bool x_generates(group *g, gfg_poly modulus) {
    gfg_fq *fq = modulus.fq;
    const gfg_poly one = gfg_poly_monomial(fq, 1, 0), x = gfg_poly_monomial(fq, 1, 1);
    for (slong i = 0; i < g->primes->num; i++) {
        fmpz_divexact(g->scratch, g->order, g->primes->p + i);
        gfg_poly power = one;
        for (int bit = (int)fmpz_bits(g->scratch) - 1; bit >= 0; bit--)
            power = gfg_poly_mulmod(
                power, fmpz_tstbit(g->scratch, (ulong)bit) ? gfg_poly_mul(power, x) : power,
                modulus);
        if (gfg_poly_equal(power, one))
            return false;
    }
    return true;
}

/* The norm of a generator generates F_q, which rules out most constant terms at once. */
static bool may_be_primitive(gfg_poly f) {
    const gfg_fq *fq = f.fq;
    const gfg_elt norm = gfg_poly_degree(f) % 2 ? fq->neg[f.at[0]] : f.at[0];
    int order = 1;
    for (gfg_elt power = norm; power > 1; power = fq->mul[power][norm])
        order++;
    return norm && order == fq->q - 1;
}

gfg_poly gfg_primitive_modulus(gfg_fq *fq, int n) {
    gfg_ctx *ctx = fq->ctx;
    group *g = GFG_NEW(ctx, group, 1);
    fmpz_factor_init(g->primes);
    fmpz_factor_init(g->part);
    fmpz_poly_init(g->cyclotomic);
    gfg_defer(ctx, clear_group, g);
    if (!factor_order(g, fq, n))
        gfg_reject(ctx,
                   "--modulus primitive needs the prime factors of %d^%d - 1, and gfgen cannot "
                   "find them.\nGive the polynomial itself.",
                   fq->q, n);
    const gfg_poly f = gfg_poly_monomial(fq, 1, n);
    for (bool found = false; !found;) {
        gfg_poll(ctx);
        for (int i = 0; (f.at[i] = (gfg_elt)((f.at[i] + 1) % fq->q)) == 0;)
            i++;
        const uint64_t mark = gfg_mark(ctx);
        found = may_be_primitive(f) && gfg_sparse_is_irreducible(f) && x_generates(g, f);
        gfg_release(ctx, mark);
    }
    return f;
}

gfg_poly gfg_conway_modulus(gfg_fq *fq, int n) {
    if (fq->e > 1)
        gfg_reject(fq->ctx,
                   "Conway polynomials are defined over a prime field, and this one is over "
                   "GF(%d).\nWrite --field %d^%d, or use --modulus primitive.",
                   fq->q, fq->p, fq->e * n);
    const gfg_poly f = gfg_poly_monomial(fq, 1, n);
    const fmpz prime = fq->p; /* A small number needs no memory. */
    fq_ctx_t field;
    if (!_fq_ctx_init_conway(field, &prime, n, "x"))
        gfg_reject(fq->ctx,
                   "FLINT's table has no Conway polynomial for GF(%d^%d).\nUse --modulus "
                   "primitive, or give the polynomial itself.",
                   fq->q, n);
    for (int i = 0; i < n; i++)
        f.at[i] = (gfg_elt)fmpz_get_ui(field->modulus->coeffs + i);
    fq_ctx_clear(field);
    return f;
}
