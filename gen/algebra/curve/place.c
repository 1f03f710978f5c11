#include "algebra/curve/place.h"

#include <string.h>

#include "algebra/field/expression.h"
#include "algebra/field/matrix.h"
#include "algebra/field/roots.h"
#include "algebra/field/typed.h"
#include "base/text.h"

enum { LONGEST_RUN = 16 };

gfg_place gfg_infinity(gfg_fq *fq) {
    const gfg_poly zero = gfg_poly_monomial(fq, 0, 0);
    return (gfg_place){gfg_poly_monomial(fq, 1, 1), zero, zero, true};
}

bool gfg_point_equal(gfg_place a, gfg_place b) {
    if (a.infinite || b.infinite)
        return a.infinite == b.infinite;
    return gfg_poly_equal(a.x, b.x) && gfg_poly_equal(a.y, b.y);
}

bool gfg_lies_on(const gfg_curve *curve, gfg_place point) {
    return point.infinite || gfg_value_at(curve->by_y, point.x, point.y, point.prime).len == 0;
}

static gfg_poly frobenius(gfg_poly a, gfg_poly prime) {
    return gfg_poly_powmod(a, a.fq->q, prime);
}

gfg_place gfg_point_conjugate(gfg_place point, int times) {
    for (int i = 0; i < times && !point.infinite; i++) {
        point.x = frobenius(point.x, point.prime);
        point.y = frobenius(point.y, point.prime);
    }
    return point;
}

/* The linear relations among the values of x^i y^j generate the place's ideal. */
static gfg_mat relations_of(const gfg_curve *curve, gfg_place place) {
    const int count = place.prime.len;
    const gfg_mat values = gfg_mat_new(curve->fq, count - 1, curve->a * count);
    for (int j = 0; j < curve->a; j++)
        gfg_mat_place(
            values, 0, j * count,
            gfg_mat_powers(gfg_poly_powmod(place.y, j, place.prime), place.x, place.prime, count));
    return gfg_mat_kernel(values);
}

bool gfg_place_equal(const gfg_curve *curve, gfg_place a, gfg_place b) {
    if (a.prime.len != b.prime.len)
        return false;
    return a.prime.len == 2 ? gfg_point_equal(a, b)
                            : gfg_mat_equal(relations_of(curve, a), relations_of(curve, b));
}

/* The number of conjugates of x over F_(q^step), or 0 if one of them is smaller. */
static int orbit_led_by(gfg_poly x, int step, gfg_poly prime) {
    if (step == gfg_poly_degree(prime))
        return 1;
    const uint64_t mark = gfg_mark(x.fq->ctx);
    int length = 0, order;
    gfg_poly conjugate = x;
    do {
        for (int i = 0; i < step; i++)
            conjugate = frobenius(conjugate, prime);
        length++;
    } while ((order = gfg_poly_compare(conjugate, x)) > 0);
    gfg_release(x.fq->ctx, mark);
    return order == 0 ? length : 0;
}

/* Adds the places above x, up to the limit. A place is its least point: by x, and then by y. */
static void add_places_above(gfg_places *out, const gfg_curve *curve, gfg_poly prime, gfg_poly x,
                             int limit) {
    const int degree = gfg_poly_degree(prime), orbit = orbit_led_by(x, 1, prime);
    if (curve->a * orbit < degree)
        return;
    const gfg_polys y = gfg_find_roots(gfg_fix_x(curve->by_y, x, prime), prime);
    for (int i = 0; i < y.len && out->len < limit; i++)
        if (orbit * orbit_led_by(y.at[i], orbit, prime) == degree)
            GFG_PUSH(x.fq->ctx, *out, (gfg_place){prime, x, y.at[i], false});
}

bool gfg_has_many_places(gfg_poly prime) {
    return gfg_power(prime.fq->q, gfg_poly_degree(prime)) == INT32_MAX;
}

static void add_random_places(gfg_places *out, const gfg_curve *curve, gfg_poly prime, int limit) {
    for (gfg_random random = {1}; out->len < limit;) {
        gfg_poly x = gfg_poly_random(&random, prime), conjugate = x;
        for (int i = 1; i < gfg_poly_degree(prime); i++) {
            conjugate = frobenius(conjugate, prime);
            x = gfg_poly_compare(conjugate, x) < 0 ? conjugate : x;
        }
        bool is_new = true;
        for (int i = 0; i < out->len; i++)
            is_new &= !gfg_poly_equal(out->at[i].x, x);
        if (is_new)
            add_places_above(out, curve, prime, x, limit);
    }
}

gfg_place gfg_random_place(const gfg_curve *curve, gfg_poly prime) {
    gfg_places out = {0};
    add_random_places(&out, curve, prime, 1);
    return out.at[0];
}

/* Whether an x has a point above it is a matter of traces, and those of the first values of x can
 * be all alike. So a long run without a place ends the ascending order. */
gfg_places gfg_curve_places(const gfg_curve *curve, gfg_poly prime, int limit) {
    gfg_fq *fq = curve->fq;
    const int degree = gfg_poly_degree(prime);
    gfg_places out = {0};
    if (degree == 1 && limit > 0)
        GFG_PUSH(fq->ctx, out, (gfg_place){prime, gfg_infinity(fq).x, gfg_infinity(fq).y, true});
    for (int number = 0, last = fq->q; out.len < limit && number < gfg_power(fq->q, degree);
         number++) {
        const int before = out.len;
        if (number > last + LONGEST_RUN && gfg_has_many_places(prime))
            add_random_places(&out, curve, prime, limit);
        else
            add_places_above(&out, curve, prime, gfg_poly_numbered(fq, number), limit);
        last = out.len > before ? number : last;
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
