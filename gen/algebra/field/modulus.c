#include "algebra/field/modulus.h"

#include <string.h>

typedef struct {
    gfg_poly f;               /* The candidate. */
    int exponents[16], terms; /* Of its terms below x^n. */
    gfg_elt *power, *wide, *other;
    int tries_left;
} search;

/* power = power^p mod f. The p-th power is additive, and f has few terms, so this is linear in n.
 */
static void raise_to_p(search *s, int n) {
    const gfg_fq *fq = s->f.fq;
    memset(s->wide, 0, (size_t)n * (size_t)fq->p);
    for (ptrdiff_t i = 0; i < n; i++)
        s->wide[i * fq->p] = fq->e > 1 ? gfg_fq_pow(fq, s->power[i], fq->p) : s->power[i];
    for (int i = (n - 1) * fq->p; i >= n; i--)
        for (int t = 0; t < s->terms && s->wide[i]; t++) {
            gfg_elt *target = &s->wide[i - n + s->exponents[t]];
            *target = gfg_fq_sub(fq, *target, fq->mul[s->wide[i]][s->f.at[s->exponents[t]]]);
        }
    memcpy(s->power, s->wide, (size_t)n);
}

/* Euclid's algorithm, in place. `a` has the degree `top`, and `b` a lower one. */
static bool coprime(const gfg_fq *fq, gfg_elt *a, gfg_elt *b, int top) {
    for (int degree = top - 1;; top = degree--) {
        while (degree >= 0 && b[degree] == 0)
            degree--;
        if (degree <= 0)
            return degree == 0;
        for (int i = top; i >= degree; i--)
            gfg_axpy(fq, a + i - degree, fq->neg[gfg_fq_div(fq, a[i], b[degree])], b, degree + 1);
        gfg_elt *remainder = a;
        a = b;
        b = remainder;
    }
}

/* Ben-Or's test stops at the smallest factor, and uses the sparseness. That makes it far quicker
 * than FLINT's on the thousands of candidates that fail. FLINT confirms the one that passes. */
static bool is_irreducible(search *s) {
    const gfg_fq *fq = s->f.fq;
    const int n = gfg_poly_degree(s->f);
    gfg_poll(fq->ctx);
    s->tries_left--;
    memset(s->power, 0, (size_t)n);
    s->power[1] = 1;
    for (int d = 1; 2 * d <= n; d++) {
        for (int i = 0; i < fq->e; i++)
            raise_to_p(s, n);
        s->wide[1] = gfg_fq_sub(fq, s->wide[1], 1);
        memcpy(s->other, s->f.at, (size_t)n + 1);
        if (!coprime(fq, s->other, s->wide, n))
            return false;
    }
    return gfg_poly_is_irreducible(s->f);
}

/* Substituting c x for x turns the coefficient k of x^(n - gap) into k / c^gap. The smallest
 * irreducible therefore has the smallest such k. */
static bool least_of_its_class(const gfg_fq *fq, gfg_elt k, int gap) {
    for (int c = 2; c < fq->q; c++)
        if (fq->mul[k][gfg_fq_pow(fq, (gfg_elt)c, gap)] < k)
            return false;
    return true;
}

/* Swan's theorem in characteristic 2: x^n + a x^k + b has an even number of factors. */
static bool trinomial_must_factor(const gfg_fq *fq, int n, int k) {
    return fq->p == 2 && n % 2 == 0 && n != 2 * k &&
           (k % 2 == 0 || n % 8 == 0 || (fq->e % 2 == 0 && n > 2));
}

/* Tries each way to put the terms from `placed` on below x^top. The last is always the constant. */
static bool place_terms(search *s, int top, int placed) {
    const gfg_poly f = s->f;
    const int n = gfg_poly_degree(f), left = s->terms - placed;
    if (left == 0)
        return is_irreducible(s);
    for (int k = left - 1; k < (left == 1 ? 1 : top); k++) {
        /* The reciprocal of an irreducible trinomial is irreducible. */
        if (top == n && left == 2 && (2 * k > n || trinomial_must_factor(f.fq, n, k)))
            continue;
        /* Over a large GF(q), whole families of sparse polynomials are reducible. This limit is
         * part of what the standard modulus is, so it must not change. */
        if (top == n)
            s->tries_left = s->terms > 2 ? 4096 + 16 * n : INT32_MAX;
        s->exponents[placed] = k;
        for (int c = 1; c < f.fq->q && s->tries_left > 0; c++) {
            f.at[k] = (gfg_elt)c;
            if ((top < n || least_of_its_class(f.fq, f.at[k], n - k)) &&
                place_terms(s, k, placed + 1))
                return true;
        }
        f.at[k] = 0;
    }
    return false;
}

static search search_for(gfg_poly f) {
    const int n = gfg_poly_degree(f);
    return (search){.f = f,
                    .power = GFG_NEW(f.fq->ctx, gfg_elt, n),
                    .wide = GFG_NEW(f.fq->ctx, gfg_elt, (int64_t)n * f.fq->p),
                    .other = GFG_NEW(f.fq->ctx, gfg_elt, n + 1)};
}

bool gfg_sparse_is_irreducible(gfg_poly f) {
    const int n = gfg_poly_degree(f);
    search s = search_for(f);
    if (n == 1 || gfg_weight(f.at, n) > GFG_LENGTH(s.exponents))
        return gfg_poly_is_irreducible(f);
    for (int k = 0; k < n; k++)
        if (f.at[k])
            s.exponents[s.terms++] = k;
    return is_irreducible(&s);
}

gfg_poly gfg_standard_modulus(gfg_fq *fq, int n) {
    /* Over F_2, x + 1 divides every polynomial with an even number of terms. */
    const int step = fq->q == 2 ? 2 : 1;
    search s = search_for(gfg_poly_monomial(fq, 1, n));
    s.terms = step;
    while (n > 1 && !place_terms(&s, n, 0))
        if ((s.terms += step) > GFG_LENGTH(s.exponents))
            gfg_fail(fq->ctx, "found no sparse modulus of degree %d.\nGive one with --modulus.", n);
    return s.f;
}

gfg_polys gfg_irreducibles(gfg_fq *fq, int degree, int limit) {
    gfg_polys out = {0};
    const gfg_poly top = gfg_poly_monomial(fq, 1, degree);
    for (int number = 0; out.len < limit && number < gfg_power(fq->q, degree); number++) {
        const gfg_poly f = gfg_poly_add(top, gfg_poly_numbered(fq, number));
        if (gfg_poly_is_irreducible(f))
            GFG_PUSH(fq->ctx, out, f);
    }
    return out;
}
