/* Gaussian normal bases. For type T, r = T n + 1 is a prime, and z an r-th root of unity. The
 * exponents other than 0 fall into n classes K q^i, where K is their subgroup of order T. The
 * period beta_i, which is beta^(q^i), is the sum of z^s over class i. All n sum to -1. */
#include <string.h>

#include "base/cache.h"
#include "spec/normal_basis.h"

typedef struct {
    int type, r;
    int *class_of; /* For each exponent from 1 on. */
} periods;

static int times_mod(int a, int b, int r) {
    return (int)((int64_t)a * b % r);
}

/* Returns false if the classes K q^i are not all distinct. */
static bool classify(periods *p, const gfg_field *field) {
    p->class_of = gfg_filled(field->fq->ctx, p->r, -1);
    for (int k = 1; k < p->r; k++) {
        int power = 1;
        for (int i = 0; i < p->type; i++)
            power = times_mod(power, k, p->r);
        for (int i = 0, s = k; power == 1 && i < field->n; i++) {
            if (p->class_of[s] >= 0)
                return false;
            p->class_of[s] = i;
            s = times_mod(s, field->fq->q, p->r);
        }
    }
    return true;
}

/* Wassermann's theorem says which fields have such a basis, so the search ends. */
static const void *find_periods(gfg_ctx *ctx, const void *argument) {
    const gfg_field *field = argument;
    const int p = field->fq->p, n = field->n;
    periods *found = GFG_NEW(ctx, periods, 1);
    if (gfg_gcd(field->fq->e, n) > 1 || n % (p % 4 == 1 ? 2 * p : 4 * p) == 0)
        return found;
    do
        found->r = ++found->type * n + 1;
    while (found->r == p || gfg_characteristic(found->r) != found->r || !classify(found, field));
    return found;
}

static const periods *periods_of(const gfg_field *field) {
    return gfg_cached(field->fq->ctx, find_periods, field, (const int[]){field->fq->q, field->n},
                      2);
}

int gfg_gaussian_type(const gfg_field *field) {
    return periods_of(field)->type;
}

/* As polynomials in z, modulo z^r - 1. */
static void multiply(gfg_elt *c, const gfg_field *field, const gfg_reference *reference,
                     const gfg_elt *a, const gfg_elt *b) {
    const gfg_fq *fq = field->fq;
    const periods *p = periods_of(field);
    const int r = p->r, last = field->n - 1;
    gfg_elt *left = GFG_NEW(fq->ctx, gfg_elt, r), *right = GFG_NEW(fq->ctx, gfg_elt, r),
            *whole = GFG_NEW(fq->ctx, gfg_elt, 2 * (int64_t)r);
    for (int s = 1; s < r; s++) {
        left[s] = a[last - p->class_of[s]];
        right[s] = b[last - p->class_of[s]];
    }
    gfg_reference_product(whole, reference, left, right, r);
    for (int s = 1; s < r; s++)
        c[last - p->class_of[s]] =
            gfg_fq_sub(fq, fq->add[whole[s]][whole[r + s]], fq->add[whole[0]][whole[r]]);
}

/* Finding beta in the user's field. Let the periods have coefficients in that field. The sums of
 * a^(q^i) beta_i then form a ring that is n copies of F_q, one for each conjugate that beta could
 * be. Such a sum is known by its a. Random sums split its 1 down to a single copy. */
typedef struct {
    const gfg_field *field;
    const periods *periods;
    gfg_mat frobenius;
} splitter;

static gfg_poly row_of(gfg_mat rows, int i) {
    return gfg_poly_from(rows.fq, gfg_row(rows, i), rows.cols);
}

/* Row i of each factor is its coefficient of beta_i. Returns the product's of beta_0. */
static gfg_poly first_coefficient(const splitter *s, gfg_mat a, gfg_mat b) {
    gfg_fq *fq = a.fq;
    const int n = a.rows, r = s->periods->r, *class_of = s->periods->class_of;
    const gfg_mat partners = gfg_mat_new(fq, n, n), sum = gfg_mat_new(fq, 1, 2 * n);
    for (int k = 1; k < r - 1; k++) {
        const int i = (n - class_of[k + 1]) % n;
        gfg_axpy(fq, gfg_row(partners, i), 1, gfg_row(b, (i + class_of[k]) % n), n);
    }
    for (int i = 0; i < n; i++) {
        gfg_axpy(fq, gfg_row(partners, i), fq->neg[s->periods->type % fq->p],
                 gfg_row(b, (i + class_of[r - 1]) % n), n);
        const gfg_poly product = gfg_poly_mul(row_of(a, i), row_of(partners, i));
        gfg_axpy(fq, sum.at, 1, product.at, product.len);
    }
    return gfg_poly_rem(row_of(sum, 0), s->field->modulus);
}

static gfg_poly ring_product(const splitter *s, gfg_poly a, gfg_poly b) {
    return first_coefficient(s, gfg_conjugates(s->frobenius, a), gfg_conjugates(s->frobenius, b));
}

static gfg_poly ring_power(const splitter *s, gfg_poly a, int exponent) {
    if (exponent == 1)
        return a;
    const gfg_poly half = ring_power(s, a, exponent / 2), square = ring_product(s, half, half);
    return exponent % 2 ? ring_product(s, square, a) : square;
}

/* It is 1 in the copies where `a` is a square other than 0, or for even q has trace 1. */
static gfg_poly indicator(const splitter *s, gfg_poly a) {
    const gfg_fq *fq = a.fq;
    if (fq->p > 2) {
        const gfg_poly sign = ring_power(s, a, fq->q / 2);
        return gfg_poly_scale(gfg_poly_add(ring_product(s, sign, sign), sign), fq->inv[2]);
    }
    gfg_poly trace = a;
    for (int i = 1; i < fq->e; i++)
        trace = gfg_poly_add(ring_product(s, trace, trace), a);
    return trace;
}

/* Whether the conjugates of beta multiply as the periods do. */
static bool is_period(const splitter *s, gfg_poly beta) {
    gfg_fq *fq = beta.fq;
    const int n = s->field->n, r = s->periods->r, *class_of = s->periods->class_of;
    const gfg_mat conjugates = gfg_conjugates(s->frobenius, beta), products = gfg_mat_new(fq, n, n);
    for (int k = 1; k < r - 1; k++)
        gfg_axpy(fq, gfg_row(products, class_of[k]), 1, gfg_row(conjugates, class_of[k + 1]), n);
    for (int i = 0; i < n; i++)
        gfg_axpy(fq, gfg_row(products, class_of[r - 1]), fq->neg[s->periods->type % fq->p],
                 gfg_row(conjugates, i), n);
    return beta.len &&
           gfg_mat_equal(
               products,
               gfg_mat_mul(conjugates, gfg_mat_transpose(gfg_mat_times(beta, s->field->modulus))));
}

static gfg_mat elements(const gfg_field *field) {
    gfg_fq *fq = field->fq;
    const gfg_poly m = field->modulus;
    const splitter s = {field, periods_of(field), gfg_mat_frobenius(m)};
    const gfg_mat beta_0 = gfg_mat_new(fq, field->n, field->n), kept = gfg_mat_new(fq, 1, field->n);
    beta_0.at[0] = 1;
    kept.at[0] = fq->neg[1];
    for (gfg_random random = {1};;) {
        const uint64_t mark = gfg_mark(fq->ctx);
        const gfg_poly unit = row_of(kept, 0);
        /* On a single copy, multiplying by beta_0 is multiplying by beta. */
        const gfg_poly beta =
            gfg_poly_mulmod(first_coefficient(&s, beta_0, gfg_conjugates(s.frobenius, unit)),
                            gfg_poly_invmod(unit, m), m);
        if (is_period(&s, beta))
            return gfg_normal_elements(field, beta);
        const gfg_poly part = indicator(&s, ring_product(&s, unit, gfg_poly_random(&random, m)));
        if (part.len)
            memcpy(memset(kept.at, 0, (size_t)field->n), part.at, (size_t)part.len);
        gfg_release(fq->ctx, mark);
    }
}

const gfg_basis_kind gfg_gaussian_basis = {"normal", elements, .multiply = multiply};
