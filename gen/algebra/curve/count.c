#include "algebra/curve/count.h"

#include <limits.h>
#include <math.h>

#include "algebra/curve/elliptic.h"
#include "algebra/field/logarithms.h"

/* A polynomial in y, of logarithms. Only the first `len` count, and the top one may be zero. */
typedef struct {
    int at[2 * GFG_MAX_Y_DEGREE], len;
} short_poly;

static int evaluate(const gfg_logarithms *field, gfg_poly f, int x) {
    int value = field->zero;
    for (int i = 0; i < f.len; i++)
        if (f.at[i])
            value =
                gfg_log_add(field, value,
                            gfg_log_mul(field, field->of_base[f.at[i]], gfg_log_pow(field, x, i)));
    return value;
}

/* For A(y) = B(x): tallies the values of A, and looks up each value of B. Conjugate arguments have
 * conjugate values, so one of each set is enough. */
static int points_by_tally(const gfg_logarithms *field, const gfg_curve *curve) {
    gfg_fq *fq = curve->fq;
    const gfg_poly minus_a = gfg_poly_monomial(fq, 1, curve->a);
    for (int j = 1; j <= curve->a; j++)
        minus_a.at[j] = fq->neg[gfg_poly_coeff(curve->by_y.at[j], 0)];
    int *tally = GFG_NEW(fq->ctx, int, field->leaders.len), points = 0;
    for (int s = 0; s < field->leaders.len; s++)
        tally[field->set_of[evaluate(field, minus_a, field->leaders.at[s])]] += field->sizes[s];
    for (int s = 0; s < field->leaders.len; s++) {
        const int value = field->set_of[evaluate(field, curve->by_y.at[0], field->leaders.at[s])];
        points += field->sizes[s] * tally[value] / field->sizes[value];
    }
    return points;
}

/* f mod m, with no zero on top. The top of m is not zero. */
static void reduce(const gfg_logarithms *field, short_poly *f, const short_poly *m, int minus_one) {
    const int top = m->at[m->len - 1];
    const int scale = gfg_log_mul(field, minus_one, top ? field->zero - top : 0);
    for (; f->len >= m->len || (f->len && f->at[f->len - 1] == field->zero); f->len--) {
        const int k = gfg_log_mul(field, scale, f->at[f->len - 1]);
        for (int j = 0; k != field->zero && j + 1 < m->len; j++) {
            int *entry = &f->at[f->len - m->len + j];
            *entry = gfg_log_add(field, *entry, gfg_log_mul(field, k, m->at[j]));
        }
    }
}

/* The degree of gcd(f, y^size - y). */
static int count_roots(const gfg_logarithms *field, short_poly f, int minus_one) {
    const int size = field->zero + 1;
    short_poly power = {{0}, 1};
    for (int bit = 16; bit >= 0; bit--) {
        const int shift = size >> bit & 1;
        short_poly next = {.len = GFG_MAX(2 * power.len - 1 + shift, 2)};
        for (int j = 0; j < next.len; j++)
            next.at[j] = field->zero;
        for (int i = 0; i < power.len; i++)
            for (int j = 0; j < power.len && power.at[i] != field->zero; j++)
                next.at[i + j + shift] = gfg_log_add(field, next.at[i + j + shift],
                                                     gfg_log_mul(field, power.at[i], power.at[j]));
        if (bit == 0)
            next.at[1] = gfg_log_add(field, next.at[1], minus_one);
        reduce(field, &next, &f, minus_one);
        power = next;
    }
    while (power.len) {
        reduce(field, &f, &power, minus_one);
        const short_poly rest = f;
        f = power;
        power = rest;
    }
    return f.len - 1;
}

static int points_by_roots(const gfg_logarithms *field, const gfg_curve *curve) {
    int points = 0;
    for (int s = 0; s < field->leaders.len; s++) {
        short_poly f = {.len = curve->a + 1};
        for (int j = 0; j <= curve->a; j++)
            f.at[j] = evaluate(field, curve->by_y.at[j], field->leaders.at[s]);
        points += field->sizes[s] * count_roots(field, f, field->of_base[curve->fq->neg[1]]);
    }
    return points;
}

/* Each place of degree k | d accounts for k of the points over F_(q^d). */
static int places_among(int64_t points, const gfg_fq *fq, const gfg_curve *curve, int degree) {
    for (int k = 1; k < degree; k++)
        if (degree % k == 0)
            points -= (int64_t)k * gfg_place_count(fq, curve, k);
    return (int)(points / degree);
}

int gfg_counted_degrees(const gfg_fq *fq) {
    int degree = 1;
    while (gfg_power(fq->q, degree + 1) <= GFG_MAX_LOGARITHMS)
        degree++;
    return degree;
}

void gfg_count_degree(gfg_curve *curve, int degree) {
    const uint64_t mark = gfg_mark(curve->fq->ctx);
    const gfg_logarithms *field = gfg_logarithms_of(curve->fq, degree);
    const int affine = gfg_curve_has_mixed_terms(curve) ? points_by_roots(field, curve)
                                                        : points_by_tally(field, curve);
    curve->places[degree - 1] = places_among(affine + 1, curve->fq, curve, degree);
    gfg_release(curve->fq->ctx, mark);
}

void gfg_curve_count(gfg_curve *curve) {
    if (curve->genus == 1)
        gfg_elliptic_count(curve);
    for (int degree = 1; curve->genus > 1 && degree <= gfg_counted_degrees(curve->fq); degree++)
        gfg_count_degree(curve, degree);
}

/* The points over F_(q^d) number q^d + 1 - s_d, where s_d is the trace of Frobenius to the power d.
 * In genus one, s_1 gives them all. In genus g, |s_d| <= 2 g q^(d/2). */
int gfg_place_count(const gfg_fq *fq, const gfg_curve *curve, int degree) {
    const int size = gfg_power(fq->q, degree);
    if (size == INT_MAX)
        return INT_MAX;
    if (!curve)
        return places_among((int64_t)size + 1, fq, curve, degree);
    if (curve->genus > 1 && size <= GFG_MAX_LOGARITHMS)
        return curve->places[degree - 1];
    if (curve->genus > 1)
        return places_among(size - (int64_t)ceil(2 * curve->genus * sqrt(size)), fq, curve, degree);
    const int64_t trace = fq->q + 1 - curve->places[0];
    int64_t before = 2, s = trace;
    for (int i = 1; i < degree; i++) {
        const int64_t next = trace * s - fq->q * before;
        before = s;
        s = next;
    }
    return places_among((int64_t)size + 1 - s, fq, curve, degree);
}

/* In genus one the L-function of the character (-1)^sigma is 1, so for each d the sum of
 * deg P * (-1)^(sigma(P) d / deg P), over the places with deg P | d, is zero. */
int gfg_odd_place_count(const gfg_curve *curve, int degree) {
    int64_t sum = 0;
    for (int k = 1; k <= degree; k++) {
        if (degree % k)
            continue;
        sum += (int64_t)k * gfg_place_count(curve->fq, curve, k);
        if (k < degree && degree / k % 2)
            sum -= (int64_t)2 * k * gfg_odd_place_count(curve, k);
    }
    return (int)(sum / degree / 2);
}
