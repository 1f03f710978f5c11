/* Wiedemann's tower: X_0^2 = X_0 + 1, and X_k^2 = X_(k-1) X_k + 1. Element i is the product of the
 * X_k for the bits k of i, so the high half of a word multiplies the top variable. */
#include "algebra/field/roots.h"
#include "spec/basis.h"

static gfg_mat elements(const gfg_field *field) {
    gfg_fq *fq = field->fq;
    const int n = field->n;
    if (fq->q != 2 || n & (n - 1))
        gfg_reject(fq->ctx,
                   "--basis tower needs GF(2^n) with n a power of two, not GF(%d^%d).\nFor "
                   "another tower, list its elements in a file, and give that to --basis.",
                   fq->q, n);
    const gfg_poly one = gfg_poly_monomial(fq, 1, 0);
    const gfg_mat out = gfg_mat_identity(fq, n);
    gfg_poly top = one;
    for (int half = 1; half < n; half *= 2) {
        top = gfg_find_roots((gfg_polys){(gfg_poly[]){one, top, one}, 3, 0}, field->modulus).at[0];
        gfg_mat_place(
            out, 0, half,
            gfg_mat_mul(gfg_mat_times(top, field->modulus), gfg_mat_columns(out, 0, half)));
    }
    return out;
}

/* sum += v times the top variable of n bits, which is 1 in GF(2). */
static void add_times_top(gfg_elt *sum, const gfg_elt *v, int n) {
    const int half = n / 2;
    for (int i = 0; i < n; i++)
        sum[i] ^= v[i ^ half];
    if (half)
        add_times_top(sum + half, v + half, half);
}

/* `room` holds 4 n entries. */
static void tower_product(gfg_elt *c, const gfg_elt *a, const gfg_elt *b, int n, gfg_elt *room) {
    const int half = n / 2;
    if (n == 1) {
        *c = *a & *b;
        return;
    }
    gfg_elt *a_sum = room, *b_sum = a_sum + half, *high = b_sum + half, *rest = high + half;
    for (int i = 0; i < half; i++) {
        a_sum[i] = a[i] ^ a[half + i];
        b_sum[i] = b[i] ^ b[half + i];
    }
    tower_product(c, a, b, half, rest);
    tower_product(high, a + half, b + half, half, rest);
    tower_product(c + half, a_sum, b_sum, half, rest);
    for (int i = 0; i < half; i++)
        c[half + i] ^= c[i] ^= high[i];
    add_times_top(c + half, high, half);
}

static void multiply(gfg_elt *c, const gfg_field *field, const gfg_reference *reference,
                     const gfg_elt *a, const gfg_elt *b) {
    (void)reference;
    tower_product(c, a, b, field->n, GFG_NEW(field->fq->ctx, gfg_elt, 4 * (int64_t)field->n));
}

const gfg_basis_kind gfg_tower_basis = {"tower", elements, .multiply = multiply};
