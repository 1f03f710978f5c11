#include "curve/place.h"

#include <string.h>

#include "base/text.h"
#include "curve/quadratic.h"
#include "field/expression.h"
#include "field/matrix.h"
#include "field/typed.h"

gfg_place gfg_infinity(gfg_fq *fq) {
    const gfg_poly zero = gfg_poly_monomial(fq, 0, 0);
    return (gfg_place){gfg_poly_monomial(fq, 1, 1), zero, zero, true};
}

bool gfg_point_equal(gfg_place a, gfg_place b) {
    if (a.infinite || b.infinite)
        return a.infinite == b.infinite;
    return gfg_poly_equal(a.x, b.x) && gfg_poly_equal(a.y, b.y);
}

gfg_place gfg_point_negate(const gfg_curve *curve, gfg_place a) {
    const gfg_poly h = gfg_poly_compose(gfg_curve_h(curve), a.x, a.prime);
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
        rise = gfg_poly_compose(gfg_poly_derivative(gfg_curve_f(curve)), a.x, m);
        rise = gfg_poly_axpy(rise, fq->neg[curve->a1], a.y);
        run = gfg_poly_sub(a.y, minus_a.y);
    }
    const gfg_poly slope = gfg_poly_mulmod(rise, gfg_poly_invmod(run, m), m);
    gfg_poly x = gfg_poly_mulmod(slope, gfg_poly_axpy(slope, curve->a1, one), m);
    x = gfg_poly_sub(gfg_poly_axpy(x, fq->neg[curve->a2], one), gfg_poly_add(a.x, b.x));
    const gfg_poly y = gfg_poly_add(a.y, gfg_poly_mulmod(slope, gfg_poly_sub(x, a.x), m));
    return gfg_point_negate(curve, (gfg_place){m, x, y, false});
}

gfg_poly gfg_curve_equation(const gfg_curve *curve, gfg_poly x, gfg_poly y, gfg_poly m) {
    const gfg_poly h = gfg_poly_compose(gfg_curve_h(curve), x, m);
    return gfg_poly_sub(gfg_poly_mulmod(y, gfg_poly_add(y, h), m),
                        gfg_poly_compose(gfg_curve_f(curve), x, m));
}

static gfg_poly frobenius(gfg_poly a, gfg_poly prime) {
    return gfg_poly_powmod(a, a.fq->q, prime);
}

static gfg_place conjugate_point(gfg_place point, int times) {
    for (int i = 0; i < times && !point.infinite; i++) {
        point.x = frobenius(point.x, point.prime);
        point.y = frobenius(point.y, point.prime);
    }
    return point;
}

/* The sum of the first `count` conjugates. Halving saves additions, each of which inverts. */
static gfg_place sum_of_conjugates(const gfg_curve *curve, gfg_place point, int count) {
    if (count == 1)
        return point;
    const gfg_place half = sum_of_conjugates(curve, point, count / 2);
    const gfg_place even = gfg_point_add(curve, half, conjugate_point(half, count / 2));
    return count % 2 ? gfg_point_add(curve, point, conjugate_point(even, 1)) : even;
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

/* The values of x^i and y x^i for i <= degree. Their linear relations generate the place's ideal.
 */
static gfg_mat relations_of(gfg_place place) {
    const int count = place.prime.len;
    const gfg_mat values = gfg_mat_new(place.x.fq, count - 1, 2 * count);
    const gfg_poly one = gfg_poly_monomial(place.x.fq, 1, 0);
    gfg_mat_place(values, 0, 0, gfg_mat_powers(one, place.x, place.prime, count));
    gfg_mat_place(values, 0, count, gfg_mat_powers(place.y, place.x, place.prime, count));
    return gfg_mat_kernel(values);
}

bool gfg_place_equal(gfg_place a, gfg_place b) {
    if (a.prime.len != b.prime.len)
        return false;
    return a.prime.len == 2 ? gfg_point_equal(a, b)
                            : gfg_mat_equal(relations_of(a), relations_of(b));
}

/* The number of conjugates of x, or 0 if one of them is smaller. */
static int orbit_led_by(gfg_poly x, gfg_poly prime) {
    const uint64_t mark = gfg_mark(x.fq->ctx);
    int length = 0, order;
    gfg_poly conjugate = x;
    do {
        conjugate = frobenius(conjugate, prime);
        length++;
    } while ((order = gfg_poly_compare(conjugate, x)) > 0);
    gfg_release(x.fq->ctx, mark);
    return order == 0 ? length : 0;
}

gfg_places gfg_curve_places(const gfg_curve *curve, gfg_poly prime, int limit) {
    gfg_fq *fq = curve->fq;
    const int degree = gfg_poly_degree(prime);
    gfg_places out = {0};
    if (degree == 1 && limit > 0)
        GFG_PUSH(fq->ctx, out, (gfg_place){prime, gfg_infinity(fq).x, gfg_infinity(fq).y, true});
    for (int number = 0; out.len < limit && number < gfg_power(fq->q, degree); number++) {
        const gfg_poly x = gfg_poly_numbered(fq, number);
        const int orbit = orbit_led_by(x, prime);
        if (orbit != degree && 2 * orbit != degree)
            continue;
        gfg_poly y[2];
        int roots = gfg_solve_quadratic(y, gfg_poly_compose(gfg_curve_h(curve), x, prime),
                                        gfg_poly_compose(gfg_curve_f(curve), x, prime), prime);
        if (orbit < degree && roots) {
            /* Over an x in the subfield, the two points form one place if they are conjugate. */
            gfg_poly conjugate = y[0];
            for (int i = 0; i < orbit; i++)
                conjugate = frobenius(conjugate, prime);
            roots = !gfg_poly_equal(conjugate, y[0]);
        }
        for (int i = 0; i < roots && out.len < limit; i++)
            GFG_PUSH(fq->ctx, out, (gfg_place){prime, x, y[i], false});
    }
    return out;
}

gfg_place gfg_place_parse(gfg_fq *fq, const char *what, const char *text) {
    gfg_ctx *ctx = fq->ctx;
    const char *typed = gfg_typed(ctx, what, text);
    const char *open = strchr(typed, '('), *comma = strchr(typed, ',');
    if (!open || !comma || comma < open || !gfg_ends_with(typed, ")"))
        gfg_reject(
            ctx,
            "cannot read %s.\nWrite \"(m(x), z + r(x))\": the place where m(x) = 0 and y = -r(x).",
            what);
    const char *first = gfg_format(ctx, "%.*s", (int)(comma - open - 1), open + 1);
    const char *second = gfg_format(ctx, "%.*s", (int)strlen(comma) - 2, comma + 1);
    const gfg_poly m = gfg_poly_monic(gfg_parse_polynomial(fq, what, first));
    const gfg_expression line =
        gfg_parse_expression(fq, what, second, 'x', strchr(second, 'z') ? 'z' : 'y');
    const gfg_poly unit = gfg_expression_part(fq, line, 1);
    bool linear = unit.len == 1 && m.len >= 2;
    for (int t = 0; t < line.len; t++)
        linear &= line.at[t].j <= 1;
    if (!linear)
        gfg_reject(ctx, "%s is not of the form \"(m(x), z + r(x))\".", what);
    const gfg_poly y =
        gfg_poly_scale(gfg_expression_part(fq, line, 0), fq->neg[fq->inv[unit.at[0]]]);
    return (gfg_place){m, gfg_poly_rem(gfg_poly_monomial(fq, 1, 1), m), gfg_poly_rem(y, m), false};
}

char *gfg_place_ideal_text(gfg_place place) {
    gfg_fq *fq = place.prime.fq;
    return gfg_format(fq->ctx, "(%s, z + %s)", gfg_poly_text(place.prime, 'x'),
                      gfg_poly_text(gfg_poly_scale(place.y, fq->neg[1]), 'x'));
}

char *gfg_place_text(gfg_place place) {
    gfg_fq *fq = place.prime.fq;
    if (place.infinite)
        return gfg_format(fq->ctx, "P_inf");
    if (place.prime.len == 2)
        return gfg_format(fq->ctx, "(%d, %d)", gfg_poly_coeff(place.x, 0),
                          gfg_poly_coeff(place.y, 0));
    if (gfg_poly_equal(place.x, gfg_poly_monomial(fq, 1, 1)))
        return gfg_place_ideal_text(place);
    return gfg_format(fq->ctx, "(%s, %s) mod %s", gfg_poly_text(place.x, 'x'),
                      gfg_poly_text(place.y, 'x'), gfg_poly_text(place.prime, 'x'));
}
