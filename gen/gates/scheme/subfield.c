#include "gates/scheme/subfield.h"

/* K as a space over F_q, on the powers of K's own generator. */
typedef struct {
    gfg_fq *fq, *over;
    int e;
    gfg_elt basis[8], coordinates[GFG_MAX_Q][8];
} tower;

static tower tower_of(gfg_fq *fq, gfg_fq *over) {
    tower t = {.fq = fq, .over = over, .e = over->e / fq->e};
    const gfg_elt *image = gfg_fq_embed(fq, over);
    gfg_elt digits[8] = {0};
    for (int i = 0; i < t.e; i++)
        t.basis[i] = gfg_fq_pow(over, (gfg_elt)over->p, i);
    for (int number = 0; number < over->q; number++) {
        for (int i = 0, rest = number; i < t.e; i++, rest /= fq->q)
            digits[i] = image[rest % fq->q];
        gfg_elt *coordinates = t.coordinates[gfg_fq_evaluate(over, digits, t.e, (gfg_elt)over->p)];
        for (int i = 0, rest = number; i < t.e; i++, rest /= fq->q)
            coordinates[i] = (gfg_elt)(rest % fq->q);
    }
    return t;
}

/* The trace of an element down to the subfield is a constant of K modulo each factor of the prime.
 * If those constants differ, one gcd gives a factor, far sooner than factoring over K would. */
gfg_algebra gfg_subfield_algebra(gfg_algebra algebra, gfg_fq *over) {
    const gfg_poly prime = algebra.prime;
    if (over == prime.fq)
        return algebra;
    const gfg_poly lifted = gfg_poly_lift(prime, over);
    const int degree = gfg_poly_degree(prime) * prime.fq->e / over->e;
    gfg_random random = {1};
    for (;;) {
        gfg_poly conjugate = gfg_poly_random(&random, prime), trace = conjugate;
        for (int i = 1; i < degree; i++) {
            conjugate = gfg_poly_powmod(conjugate, over->q, prime);
            trace = gfg_poly_add(trace, conjugate);
        }
        for (int k = 0; k < over->q; k++) {
            const gfg_poly shifted =
                gfg_poly_add(gfg_poly_lift(trace, over), gfg_poly_monomial(over, (gfg_elt)k, 0));
            const gfg_poly factor = gfg_poly_gcd(lifted, shifted);
            if (gfg_poly_degree(factor) == degree)
                return (gfg_algebra){factor, algebra.multiplicity};
        }
    }
}

/* A matrix over K, as one over F_q. Each entry becomes a block of e rows and `width` columns: 1 for
 * the entry's coordinates, or e for multiplication by it. */
static gfg_mat spread(const tower *t, gfg_mat a, int width) {
    const gfg_mat out = gfg_mat_new(t->fq, a.rows * t->e, a.cols * width);
    for (int i = 0; i < out.rows; i++)
        for (int j = 0; j < out.cols; j++) {
            const gfg_elt entry =
                t->over->mul[gfg_row(a, i / t->e)[j / width]][t->basis[j % width]];
            gfg_row(out, i)[j] = t->coordinates[entry][i % t->e];
        }
    return out;
}

/* Writes a site as F_q[w]/(prime^u), by finding a w that generates it. Returns the powers of w. */
static gfg_mat descend_site(const tower *t, gfg_algebra *site) {
    const gfg_poly modulus = gfg_algebra_modulus(*site), one = gfg_poly_monomial(t->over, 1, 0);
    const int size = gfg_algebra_size(*site) * t->e;
    for (int number = size == t->e ? 1 : t->over->q;; number++) {
        const gfg_mat powers = spread(
            t, gfg_mat_powers(one, gfg_poly_numbered(t->over, number), modulus, size + 1), 1);
        const gfg_mat relations = gfg_mat_kernel(powers);
        if (relations.cols == 1) {
            site->prime = gfg_poly_factors(gfg_mat_column(relations, 0)).at[0];
            return gfg_mat_columns(powers, 0, size);
        }
    }
}

gfg_scheme gfg_subfield_descend(const gfg_scheme *scheme, gfg_algebra above, gfg_algebra below) {
    gfg_fq *fq = below.prime.fq;
    if (fq == above.prime.fq)
        return *scheme;
    const tower t = tower_of(fq, above.prime.fq);
    const gfg_mat up =
        spread(&t, gfg_mat_residues(gfg_algebra_modulus(above), gfg_algebra_size(below)), 1);
    gfg_scheme out = {.symmetric = scheme->symmetric, .divisors = scheme->divisors};
    out.side[GFG_SIDE_A] = gfg_mat_mul(spread(&t, scheme->side[GFG_SIDE_A], t.e), up);
    out.side[GFG_SIDE_B] = out.symmetric
                               ? out.side[GFG_SIDE_A]
                               : gfg_mat_mul(spread(&t, scheme->side[GFG_SIDE_B], t.e), up);
    const gfg_mat result = spread(&t, gfg_mat_transpose(scheme->side[GFG_SIDE_C]), t.e);
    out.side[GFG_SIDE_C] = gfg_mat_transpose(gfg_mat_mul(gfg_mat_inverse(up), result));
    for (int i = 0, first = 0; i < scheme->sites.len; i++) {
        gfg_algebra site = scheme->sites.at[i];
        const gfg_mat powers = descend_site(&t, &site);
        const gfg_mat inverse = gfg_mat_inverse(powers);
        for (int s = out.symmetric; s < GFG_SIDES; s++) {
            const gfg_mat rows = gfg_mat_rows(out.side[s], first, powers.rows);
            gfg_mat_place(rows, 0, 0,
                          gfg_mat_mul(s == GFG_SIDE_C ? gfg_mat_transpose(powers) : inverse, rows));
        }
        GFG_PUSH(fq->ctx, out.sites, site);
        first += powers.rows;
    }
    return out;
}
