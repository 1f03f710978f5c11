#include "algebra/curve/curve.h"

#include "algebra/field/matrix.h"

gfg_curve gfg_curve_new(gfg_polys by_y) {
    const int a = by_y.len - 1, b = gfg_poly_degree(by_y.at[0]);
    return (gfg_curve){
        .fq = by_y.at[0].fq, .by_y = by_y, .a = a, .b = b, .genus = (a - 1) * (b - 1) / 2};
}

static gfg_polys like(gfg_polys f) {
    return (gfg_polys){GFG_NEW(f.at[0].fq->ctx, gfg_poly, f.len), f.len, f.len};
}

gfg_curve gfg_curve_lift(const gfg_curve *curve, gfg_fq *over) {
    const gfg_polys lifted = like(curve->by_y);
    for (int j = 0; j < lifted.len; j++)
        lifted.at[j] = gfg_poly_lift(curve->by_y.at[j], over);
    return gfg_curve_new(lifted);
}

bool gfg_curve_has_mixed_terms(const gfg_curve *curve) {
    for (int j = 1; j < curve->a; j++)
        if (curve->by_y.at[j].len > 1)
            return true;
    return false;
}

gfg_polys gfg_derivative_in_x(gfg_polys f) {
    const gfg_polys out = like(f);
    for (int j = 0; j < f.len; j++)
        out.at[j] = gfg_poly_derivative(f.at[j]);
    return out;
}

gfg_polys gfg_derivative_in_y(gfg_polys f) {
    gfg_polys out = like(f);
    out.len--;
    for (int j = 1; j < f.len; j++)
        out.at[j - 1] = gfg_poly_scale(f.at[j], (gfg_elt)(j % f.at[j].fq->p));
    return out;
}

gfg_polys gfg_fix_x(gfg_polys f, gfg_poly x, gfg_poly m) {
    const gfg_polys out = like(f);
    for (int j = 0; j < f.len; j++)
        out.at[j] = f.at[j].len > 1 ? gfg_poly_compose(f.at[j], x, m) : f.at[j];
    return out;
}

gfg_poly gfg_value_at(gfg_polys f, gfg_poly x, gfg_poly y, gfg_poly m) {
    const gfg_polys fixed = gfg_fix_x(f, x, m);
    gfg_poly value = gfg_poly_monomial(m.fq, 0, 0);
    for (int j = f.len - 1; j >= 0; j--)
        value = gfg_poly_add(gfg_poly_mulmod(value, y, m), fixed.at[j]);
    return value;
}

/* The equation F and its two derivatives have no common zero just if some U F + V F_x + W F_y is 1.
 * By Riemann-Roch it is enough to look among the multiples with pole orders below 3 a b. */
bool gfg_curve_is_smooth(const gfg_curve *curve) {
    gfg_ctx *ctx = curve->fq->ctx;
    const uint64_t mark = gfg_mark(ctx);
    const int a = curve->a, b = curve->b, bound = 3 * a * b;
    int *column = GFG_NEW(ctx, int, 3 * a + 1); /* Of y^j. Those of x^i y^j follow it. */
    for (int j = 0, count = 0; j <= 3 * a; count += (bound - b * j++ + a - 1) / a)
        column[j] = count;
    const int columns = column[(ptrdiff_t)3 * a];
    const gfg_polys generators[] = {curve->by_y, gfg_derivative_in_x(curve->by_y),
                                    gfg_derivative_in_y(curve->by_y)};
    const int orders[] = {a * b, a * b - a, a * b - b};
    gfg_span ideal = gfg_span_new(curve->fq, columns);
    for (int g = 0; g < GFG_LENGTH(generators); g++)
        for (int j = 0; orders[g] + b * j < bound; j++)
            for (int i = 0; orders[g] + b * j + a * i < bound; i++) {
                gfg_elt *multiple = GFG_NEW(ctx, gfg_elt, columns);
                for (int k = 0; k < generators[g].len; k++) {
                    const gfg_poly part = generators[g].at[k];
                    if (part.len)
                        gfg_axpy(curve->fq, multiple + column[j + k] + i, 1, part.at, part.len);
                }
                gfg_span_add(&ideal, multiple);
            }
    gfg_elt *one = GFG_NEW(ctx, gfg_elt, columns);
    one[0] = 1;
    const bool smooth = !gfg_span_reduce(&ideal, one);
    gfg_release(ctx, mark);
    return smooth;
}
