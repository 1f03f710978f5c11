#include "curve/quadratic.h"

#include "field/flint_compat.h"

static gfg_poly square(gfg_poly a, gfg_poly prime) {
    return gfg_poly_mulmod(a, a, prime);
}

/* A root of z^2 + z = c, if it has one, from any element of trace 1. */
static gfg_poly artin_schreier(gfg_poly c, gfg_poly prime) {
    gfg_random random = {1};
    for (;;) {
        const gfg_poly start = gfg_poly_random(&random, prime);
        gfg_poly z = gfg_poly_monomial(c.fq, 0, 0), trace = start;
        for (int i = 1; i < c.fq->e * gfg_poly_degree(prime); i++) {
            trace = square(trace, prime);
            z = gfg_poly_add(square(z, prime), gfg_poly_mulmod(trace, c, prime));
            trace = gfg_poly_add(trace, start);
        }
        if (trace.len)
            return z;
    }
}

static gfg_poly root_in_even_characteristic(gfg_poly h, gfg_poly f, gfg_poly prime) {
    if (h.len == 0) {
        for (int i = 1; i < f.fq->e * gfg_poly_degree(prime); i++)
            f = square(f, prime);
        return f;
    }
    const gfg_poly c = gfg_poly_mulmod(f, gfg_poly_invmod(square(h, prime), prime), prime);
    return gfg_poly_mulmod(h, artin_schreier(c, prime), prime);
}

static void clear_integer(void *integer) {
    fmpz_clear(integer);
}

/* Cipolla: if d is a square and w^2 = a^2 - d is not, then (a + w)^((Q + 1) / 2) is a root of d.
 * Returns zero if d is not a square. */
static gfg_poly square_root(gfg_poly d, gfg_poly prime) {
    gfg_fq *fq = d.fq;
    fmpz *exponent = GFG_NEW(fq->ctx, fmpz, 1);
    gfg_defer(fq->ctx, clear_integer, exponent);
    fmpz_set_ui(exponent, (ulong)fq->q);
    fmpz_pow_ui(exponent, exponent, (ulong)gfg_poly_degree(prime));
    fmpz_add_ui(exponent, exponent, 1);
    const int top = (int)fmpz_bits(exponent) - 1;

    gfg_poly euler = d;
    for (int bit = top - 1; bit >= 1; bit--) {
        euler = square(euler, prime);
        if (fmpz_tstbit(exponent, (ulong)bit))
            euler = gfg_poly_mulmod(euler, d, prime);
    }
    if (d.len == 0 || !gfg_poly_equal(euler, d))
        return gfg_poly_monomial(fq, 0, 0);

    gfg_random random = {1};
    for (;;) {
        const gfg_poly a = gfg_poly_random(&random, prime), w2 = gfg_poly_sub(square(a, prime), d);
        gfg_poly s = a, t = gfg_poly_monomial(fq, 1, 0); /* s + t w */
        for (int bit = top - 1; bit >= 1; bit--) {
            const gfg_poly st = gfg_poly_mulmod(s, t, prime);
            s = gfg_poly_add(square(s, prime), gfg_poly_mulmod(square(t, prime), w2, prime));
            t = gfg_poly_add(st, st);
            if (fmpz_tstbit(exponent, (ulong)bit)) {
                const gfg_poly next = gfg_poly_add(gfg_poly_mul(s, a), gfg_poly_mul(t, w2));
                t = gfg_poly_add(s, gfg_poly_mulmod(t, a, prime));
                s = gfg_poly_rem(next, prime);
            }
        }
        if (gfg_poly_equal(square(s, prime), d))
            return s;
    }
}

int gfg_solve_quadratic(gfg_poly roots[2], gfg_poly h, gfg_poly f, gfg_poly prime) {
    gfg_fq *fq = prime.fq;
    gfg_elt *saved = GFG_NEW(fq->ctx, gfg_elt, prime.len);
    const uint64_t mark = gfg_mark(fq->ctx);
    gfg_poly y;
    if (fq->p == 2)
        y = root_in_even_characteristic(h, f, prime);
    else {
        const gfg_poly half = gfg_poly_scale(h, fq->inv[2]);
        y = gfg_poly_sub(square_root(gfg_poly_add(square(half, prime), f), prime), half);
    }
    const bool solved = gfg_poly_equal(gfg_poly_mulmod(y, gfg_poly_add(y, h), prime), f);
    gfg_axpy(fq, saved, 1, y.at, y.len);
    gfg_release(fq->ctx, mark);
    if (!solved)
        return 0;
    y.at = saved;
    const gfg_poly other = gfg_poly_scale(gfg_poly_add(y, h), fq->neg[1]);
    const int order = gfg_poly_compare(y, other);
    roots[0] = order < 0 ? y : other;
    roots[1] = order < 0 ? other : y;
    return order ? 2 : 1;
}
