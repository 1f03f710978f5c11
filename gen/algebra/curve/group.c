#include "algebra/curve/group.h"

gfg_place gfg_point_negate(const gfg_curve *curve, gfg_place a) {
    const gfg_poly h = gfg_poly_compose(curve->by_y.at[1], a.x, a.prime);
    a.y = gfg_poly_scale(gfg_poly_add(a.y, h), curve->fq->neg[1]);
    return a;
}

gfg_place gfg_point_add(const gfg_curve *curve, gfg_place a, gfg_place b) {
    if (a.infinite || b.infinite)
        return a.infinite ? b : a;
    const gfg_fq *fq = curve->fq;
    const gfg_place minus_a = gfg_point_negate(curve, a);
    if (gfg_point_equal(minus_a, b))
        return gfg_infinity(curve->fq);
    const gfg_poly m = a.prime, one = gfg_poly_monomial(curve->fq, 1, 0);
    gfg_poly rise = gfg_poly_sub(b.y, a.y), run = gfg_poly_sub(b.x, a.x);
    if (run.len == 0) {
        rise =
            gfg_poly_scale(gfg_value_at(gfg_derivative_in_x(curve->by_y), a.x, a.y, m), fq->neg[1]);
        run = gfg_poly_sub(a.y, minus_a.y);
    }
    const gfg_poly slope = gfg_poly_mulmod(rise, gfg_poly_invmod(run, m), m);
    const gfg_elt a1 = gfg_poly_coeff(curve->by_y.at[1], 1), minus_a2 = curve->by_y.at[0].at[2];
    gfg_poly x = gfg_poly_mulmod(slope, gfg_poly_axpy(slope, a1, one), m);
    x = gfg_poly_sub(gfg_poly_axpy(x, minus_a2, one), gfg_poly_add(a.x, b.x));
    const gfg_poly y = gfg_poly_add(a.y, gfg_poly_mulmod(slope, gfg_poly_sub(x, a.x), m));
    return gfg_point_negate(curve, (gfg_place){m, x, y, false});
}

/* The sum of the first `count` conjugates. Halving saves additions, each of which inverts. */
static gfg_place sum_of_conjugates(const gfg_curve *curve, gfg_place point, int count) {
    if (count == 1)
        return point;
    const gfg_place half = sum_of_conjugates(curve, point, count / 2);
    const gfg_place even = gfg_point_add(curve, half, gfg_point_conjugate(half, count / 2));
    return count % 2 ? gfg_point_add(curve, point, gfg_point_conjugate(even, 1)) : even;
}

gfg_place gfg_place_sigma(const gfg_curve *curve, gfg_place place) {
    gfg_fq *fq = curve->fq;
    const uint64_t mark = gfg_mark(fq->ctx);
    const gfg_place sum = sum_of_conjugates(curve, place, gfg_poly_degree(place.prime));
    const gfg_elt x = gfg_poly_coeff(sum.x, 0), y = gfg_poly_coeff(sum.y, 0);
    gfg_release(fq->ctx, mark);
    return (gfg_place){gfg_poly_monomial(fq, 1, 1), gfg_poly_monomial(fq, x, 0),
                       gfg_poly_monomial(fq, y, 0), sum.infinite};
}

gfg_divisor gfg_divisor_in_class(const gfg_curve *curve, int degree, gfg_place sigma) {
    if (sigma.infinite)
        return (gfg_divisor){.pole = degree};
    return (gfg_divisor){degree + 1, {gfg_point_negate(curve, sigma)}, 1};
}

/* The place's polynomial m(x) has the divisor P + (-P) - 2 deg P * P_inf. */
gfg_divisor gfg_divisor_of_place(const gfg_curve *curve, gfg_place place) {
    return (gfg_divisor){2 * gfg_poly_degree(place.prime), {gfg_point_negate(curve, place)}, 1};
}
