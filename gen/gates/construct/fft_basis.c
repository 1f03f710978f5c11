#include "gates/construct/fft_basis.h"

#include <limits.h>

#include "algebra/field/roots.h"
#include "base/cache.h"
#include "gates/scheme/subfield.h"

/* A shorter tail would leave an affine polynomial, which is reducible. */
enum { SHORTEST_TAIL = 4, MODULI_WEIGHED = 16, TRIES_FOR_EACH_DEGREE = 64 };

/* X_i, or Y_i with a shift of 1. */
static gfg_poly novel_element(const gfg_subspace *s, gfg_fq *fq, int i, gfg_elt shift) {
    gfg_poly out = gfg_poly_monomial(fq, 1, 0), monic = gfg_poly_monomial(fq, 1, 1);
    for (int j = 0; i >> j; j++) {
        const gfg_elt scale = (gfg_elt)(j < s->levels ? s->scales[j] : 1);
        if (i >> j & 1)
            out = gfg_poly_mul(
                out, gfg_poly_axpy(gfg_poly_monomial(fq, shift, 0), monic.fq->inv[scale], monic));
        monic = gfg_poly_axpy(gfg_poly_mul(monic, monic), scale, monic);
    }
    return out;
}

static gfg_mat novel_elements(const gfg_subspace *s, gfg_fq *fq, gfg_elt shift) {
    const gfg_mat out = gfg_mat_new(fq, s->n, s->n);
    for (int i = 0; i < s->n; i++)
        gfg_mat_set_column(out, i, novel_element(s, fq, i, shift));
    return out;
}

typedef struct {
    gfg_poly modulus;
    gfg_elt factor; /* Common to all the weights. */
    int *weights, cost;
} choice;

static choice weighed(const gfg_subspace *s, gfg_poly modulus, gfg_poly slope, const int *costs) {
    gfg_fq *fq = modulus.fq;
    const int last = 2 * s->n - 2;
    choice c = {modulus, 1, GFG_NEW(fq->ctx, int, last + 1), INT_MAX};
    for (int p = 0; p < last; p++) {
        const gfg_elt x = (gfg_elt)gfg_subspace_point(s, p);
        c.weights[p] = fq->inv[fq->mul[gfg_fq_evaluate(fq, modulus.at, modulus.len, x)]
                                      [gfg_fq_evaluate(fq, slope.at, slope.len, x)]];
    }
    c.weights[last] = gfg_fq_pow(fq, (gfg_elt)gfg_novel_lead(s, s->n - 1), 3);
    for (int factor = 1; factor < fq->q; factor++) {
        int cost = 0;
        for (int p = 0; p <= last; p++)
            cost += costs[fq->mul[factor][c.weights[p]]];
        c.factor = cost < c.cost ? (gfg_elt)factor : c.factor;
        c.cost = GFG_MIN(c.cost, cost);
    }
    for (int p = 0; p <= last; p++)
        c.weights[p] = fq->mul[c.factor][c.weights[p]];
    return c;
}

static choice choose_modulus(const gfg_subspace *s, gfg_poly vanishing) {
    gfg_fq *fq = vanishing.fq;
    const int n = s->n;
    const gfg_poly head = gfg_poly_monic(novel_element(s, fq, n, 0)),
                   slope = gfg_poly_derivative(vanishing);
    int *costs = GFG_NEW(fq->ctx, int, fq->q);
    for (int k = 0; k < fq->q; k++)
        costs[k] = gfg_factor_weight(s->basis, k);
    gfg_random random = {1};
    choice best = {.cost = INT_MAX};
    for (int tried = 0, found = 0; found * n < MODULI_WEIGHED * MODULI_WEIGHED; tried++) {
        gfg_poll(fq->ctx);
        const int length = GFG_MIN(n, SHORTEST_TAIL + tried / (TRIES_FOR_EACH_DEGREE * n));
        const gfg_poly modulus =
            gfg_poly_add(head, gfg_poly_random(&random, gfg_poly_monomial(fq, 1, length)));
        if (!gfg_poly_is_irreducible(modulus))
            continue;
        const choice other = weighed(s, modulus, slope, costs);
        best = other.cost < best.cost ? other : best;
        found++;
    }
    return best;
}

/* Entry (j, i) is the top coefficient of Y_j X_i modulo m. */
static gfg_mat pairing(const gfg_subspace *s, gfg_poly modulus) {
    const int n = s->n;
    const gfg_mat residues = gfg_mat_residues(modulus, 2 * n - 1),
                  tops = gfg_mat_new(modulus.fq, n, n);
    for (int i = 0; i < n * n; i++)
        tops.at[i] = gfg_row(residues, n - 1)[i / n + i % n];
    return gfg_mat_mul(gfg_mat_transpose(novel_elements(s, modulus.fq, 1)),
                       gfg_mat_mul(tops, novel_elements(s, modulus.fq, 0)));
}

/* Column e i + j has the bits of column i times factors[j]. */
static gfg_mat bits_of(gfg_mat columns, const gfg_binary *field, const int *factors, int count) {
    const gfg_mat out = gfg_mat_new(field->two, columns.rows * field->e, columns.cols * count);
    for (int r = 0; r < out.rows; r++)
        for (int c = 0; c < out.cols; c++)
            gfg_row(out, r)[c] = gfg_binary_mul(field, gfg_row(columns, r / field->e)[c / count],
                                                factors[c % count]) >>
                                     r % field->e &
                                 1;
    return out;
}

/* The elements X_i times `scale`, which are polynomials modulo `own`, in the user's field. */
static gfg_mat in_field(const gfg_subspace *s, gfg_poly scale, gfg_poly own, gfg_poly modulus) {
    gfg_fq *fq = own.fq;
    const gfg_binary *field = s->basis->field;
    const gfg_poly prime = gfg_subfield_algebra((gfg_algebra){modulus, 1}, fq).prime;
    const gfg_mat elements = gfg_mat_mul(
        gfg_mat_powers(gfg_poly_monomial(fq, 1, 0), gfg_any_root(own, prime), prime, s->n),
        gfg_mat_mul(gfg_mat_times(scale, own), novel_elements(s, fq, 0)));
    if (modulus.fq == fq)
        return elements;
    gfg_mat out;
    gfg_mat_solve(
        &out,
        bits_of(gfg_mat_residues(prime, gfg_poly_degree(modulus)), field, (const int[]){1}, 1),
        bits_of(elements, field, s->basis->elements, field->e));
    return out;
}

typedef struct {
    const gfg_subspace *s;
    gfg_poly modulus;
} task;

static const void *make_algorithm(gfg_ctx *ctx, const void *argument) {
    const task *t = argument;
    const gfg_subspace *s = t->s;
    const int n = s->n;
    gfg_fq *fq = gfg_fq_get(ctx, s->basis->field->q);
    gfg_poly vanishing = gfg_poly_monomial(fq, 1, 0);
    for (int p = 0; p < 2 * n - 2; p++)
        vanishing = gfg_poly_mul(
            vanishing,
            gfg_poly_from(fq, (const gfg_elt[]){(gfg_elt)gfg_subspace_point(s, p), 1}, 2));
    const choice c = choose_modulus(s, vanishing);
    const gfg_mat from_dual = gfg_mat_inverse(pairing(s, c.modulus));
    const gfg_elt corner = gfg_row(from_dual, n - 1)[0];
    gfg_worksheet r = gfg_worksheet_new(s->basis, n);
    int *result = GFG_NEW(ctx, int, n);
    for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++)
            gfg_worksheet_term(&r, gfg_fq_div(fq, gfg_row(from_dual, i)[j], corner), 1 + j);
        result[i] = gfg_worksheet_sum(&r);
    }
    gfg_algorithm *out = GFG_NEW(ctx, gfg_algorithm, 1);
    *out = (gfg_algorithm){.w = gfg_subspace_gather(s, c.weights), .same_forms = true};
    out->u = out->v = gfg_subspace_evaluate(s);
    gfg_chain_extend(&out->w, gfg_worksheet_chain(&r, result, n, GFG_STEP_REDUCE));
    const gfg_poly scale =
        gfg_poly_scale(gfg_poly_invmod(gfg_poly_rem(vanishing, c.modulus), c.modulus),
                       gfg_fq_div(fq, c.factor, corner));
    out->basis = in_field(s, scale, c.modulus, t->modulus);
    return out;
}

gfg_algorithm gfg_in_own_basis(const gfg_subspace *s, gfg_poly modulus) {
    gfg_ctx *ctx = modulus.fq->ctx;
    gfg_ints key = {0};
    GFG_PUSH(ctx, key, s->basis->field->e);
    GFG_PUSH(ctx, key, s->n);
    GFG_PUSH(ctx, key, s->basis->is_tower);
    for (int i = 0; i < modulus.len; i++)
        GFG_PUSH(ctx, key, modulus.at[i]);
    return *(const gfg_algorithm *)gfg_cached(ctx, make_algorithm, &(task){s, modulus}, key.at,
                                              key.len);
}
