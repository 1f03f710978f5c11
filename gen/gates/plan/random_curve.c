/* Curves with very many points have much symmetry. So the draws favour few terms, coefficients in
 * F_p, an additive A, and a B whose exponents are 1 + p^k, whose trace is a quadratic form. */
#include "gates/plan/random_curve.h"

#include "algebra/field/matrix.h"

enum { LARGEST_A = 16, MIXED_ONE_IN = 8, MOST_TERMS = 8 };

static bool coin(gfg_random *random) {
    return gfg_random_below(random, 2);
}

/* A power of p, at most `most`. */
static int power_of_p(gfg_random *random, const gfg_fq *fq, int most) {
    int exponents = 1;
    while (gfg_power(fq->p, exponents) <= most)
        exponents++;
    return gfg_power(fq->p, gfg_random_below(random, exponents));
}

/* Row j of `terms` holds the coefficients of x^i y^j. */
static gfg_curve curve_of(gfg_mat terms) {
    const gfg_polys by_y = {GFG_NEW(terms.fq->ctx, gfg_poly, terms.rows), terms.rows, terms.rows};
    for (int j = 0; j < terms.rows; j++)
        by_y.at[j] = gfg_poly_from(terms.fq, gfg_row(terms, j), terms.cols);
    return gfg_curve_new(by_y);
}

/* A term of A, of B, or a mixed one, but not a leading one. */
static gfg_elt *random_term(gfg_random *random, gfg_mat terms, bool special, bool mixed) {
    const int a = terms.rows - 1, b = terms.cols - 1;
    if (mixed && coin(random)) {
        const int j = special ? power_of_p(random, terms.fq, a - 1) : gfg_random_below(random, a);
        return &gfg_row(terms, j)[gfg_random_below(random, (a - j) * b / a + (j > 0))];
    }
    if (coin(random))
        return gfg_row(terms,
                       special ? power_of_p(random, terms.fq, a - 1) : gfg_random_below(random, a));
    if (special && b > 2 && coin(random))
        return &terms.at[1 + power_of_p(random, terms.fq, b - 2)];
    return &terms.at[gfg_random_below(random, special ? 2 : b)];
}

gfg_curve gfg_random_curve(gfg_random *random, gfg_fq *fq) {
    const bool special = coin(random), mixed = gfg_random_below(random, MIXED_ONE_IN) == 0;
    const int range = coin(random) ? fq->p : fq->q;
    int a, b;
    do {
        const int most = 4 << gfg_random_below(random, 5);
        a = coin(random) ? power_of_p(random, fq, LARGEST_A)
                         : 1 + gfg_random_below(random, GFG_MIN(most, LARGEST_A));
        b = 1 + (coin(random) ? power_of_p(random, fq, most) : gfg_random_below(random, most));
    } while (gfg_gcd(a, b) > 1 || (a - 1) * (b - 1) < 4 || (a - 1) * (b - 1) > 2 * GFG_MAX_GENUS);
    const gfg_mat terms = gfg_mat_new(fq, a + 1, b + 1);
    gfg_row(terms, a)[0] = 1;
    terms.at[b] = (gfg_elt)(1 + gfg_random_below(random, range - 1));
    for (int left = 1 + gfg_random_below(random, MOST_TERMS); left; left--) {
        const gfg_elt k = (gfg_elt)gfg_random_below(random, range);
        *random_term(random, terms, special, mixed) = k;
    }
    return curve_of(terms);
}

gfg_curve gfg_changed_curve(gfg_random *random, const gfg_curve *curve) {
    gfg_fq *fq = curve->fq;
    const gfg_mat terms = gfg_mat_new(fq, curve->a + 1, curve->b + 1);
    for (int j = 0; j <= curve->a; j++)
        gfg_axpy(fq, gfg_row(terms, j), 1, curve->by_y.at[j].at, curve->by_y.at[j].len);
    const bool special = coin(random), mixed = gfg_random_below(random, MIXED_ONE_IN) == 0;
    for (int left = 1 + coin(random); left; left--) {
        const gfg_elt k = (gfg_elt)gfg_random_below(random, fq->q);
        *random_term(random, terms, special, mixed) = k;
    }
    return curve_of(terms);
}
