#include "field/modulus.h"

/* Most candidates have a small factor. Folding the exponents reduces a candidate modulo
 * x^(q^d) - x at no cost, which leaves a small gcd in place of a full test. */
static bool has_small_factor(gfg_poly f) {
    gfg_fq *fq = f.fq;
    const int n = gfg_poly_degree(f);
    for (int d = 1, size = fq->q; 2 * d <= n && size <= GFG_MAX(2 * n, fq->q); d++, size *= fq->q) {
        gfg_elt *folded = GFG_NEW(fq->ctx, gfg_elt, size);
        for (int i = 0; i <= n; i++)
            folded[i % (size - 1)] = fq->add[folded[i % (size - 1)]][f.at[i]];
        const gfg_poly cycle =
            gfg_poly_sub(gfg_poly_monomial(fq, 1, size - 1), gfg_poly_monomial(fq, 1, 0));
        if (gfg_poly_gcd(cycle, gfg_poly_from(fq, folded, size - 1)).len != 1)
            return true;
    }
    return false;
}

static bool is_irreducible(gfg_poly f) {
    const uint64_t mark = gfg_mark(f.fq->ctx);
    const bool irreducible = !has_small_factor(f) && gfg_poly_is_irreducible(f);
    gfg_release(f.fq->ctx, mark);
    return irreducible;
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

/* Tries each way to put `terms` more terms below x^top. The last is always the constant. */
static bool place_terms(gfg_poly f, int top, int terms) {
    const int n = gfg_poly_degree(f);
    if (terms == 0)
        return is_irreducible(f);
    for (int k = terms - 1; k < (terms == 1 ? 1 : top); k++) {
        /* The reciprocal of an irreducible trinomial is irreducible. */
        if (top == n && terms == 2 && (2 * k > n || trinomial_must_factor(f.fq, n, k)))
            continue;
        for (int c = 1; c < f.fq->q; c++) {
            f.at[k] = (gfg_elt)c;
            if ((top < n || least_of_its_class(f.fq, f.at[k], n - k)) &&
                place_terms(f, k, terms - 1))
                return true;
        }
        f.at[k] = 0;
    }
    return false;
}

gfg_poly gfg_standard_modulus(gfg_fq *fq, int n) {
    const gfg_poly f = gfg_poly_monomial(fq, 1, n);
    /* Over F_2, x + 1 divides every polynomial with an even number of terms. */
    const int step = fq->q == 2 ? 2 : 1;
    for (int terms = step; n > 1 && !place_terms(f, n, terms);)
        terms += step;
    return f;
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
