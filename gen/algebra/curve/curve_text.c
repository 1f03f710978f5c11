#include "algebra/curve/curve_text.h"

#include "algebra/curve/count.h"
#include "algebra/curve/elliptic.h"
#include "algebra/field/expression.h"
#include "algebra/field/typed.h"
#include "base/text.h"

gfg_curve gfg_curve_read(gfg_fq *fq, const char *text) {
    const gfg_expression equation =
        gfg_parse_expression(fq, "--curve", gfg_typed(fq->ctx, "--curve", text), 'x', 'y');
    int a = 0;
    for (int t = 0; t < equation.len; t++)
        a = GFG_MAX(a, equation.at[t].j);
    gfg_polys by_y = {GFG_NEW(fq->ctx, gfg_poly, a + 1), a + 1, a + 1};
    for (int j = 0; j <= a; j++)
        by_y.at[j] = gfg_expression_part(fq, equation, j);
    while (by_y.len > 1 && by_y.at[by_y.len - 1].len == 0)
        by_y.len--;
    const gfg_poly top = by_y.at[by_y.len - 1];
    for (int j = 0; j < by_y.len; j++)
        by_y.at[j] = gfg_poly_scale(by_y.at[j], fq->inv[gfg_poly_coeff(top, top.len - 1)]);
    return gfg_curve_new(by_y);
}

/* What keeps the equation from having the form of curve.h, or NULL. */
static const char *flaw_of(const gfg_curve *c) {
    gfg_ctx *ctx = c->fq->ctx;
    if (c->a < 2 || c->b < 2)
        return "A and B need degree 2 at least";
    if (gfg_gcd(c->a, c->b) > 1)
        return gfg_format(ctx, "the degrees %d and %d have a common factor", c->a, c->b);
    for (int j = 1; j <= c->a; j++) {
        const int i = gfg_poly_degree(c->by_y.at[j]);
        if (i > 0 && c->a * i + c->b * j > c->a * c->b)
            return gfg_format(ctx, "a mixed term x^i y^j needs %d i + %d j < %d, unlike x^%d y^%d",
                              c->a, c->b, c->a * c->b, i, j);
    }
    if (c->genus == 1 && (c->a != 2 || c->by_y.at[0].at[3] != c->fq->neg[1]))
        return "in genus 1 it must be y^2 + a1 x y + a3 y = x^3 + a2 x^2 + a4 x + a6";
    return NULL;
}

gfg_curve gfg_curve_parse(gfg_fq *fq, const char *text) {
    gfg_curve curve = gfg_curve_read(fq, text);
    const char *flaw = flaw_of(&curve);
    if (flaw)
        gfg_reject(fq->ctx,
                   "--curve is not of the form A(y) = B(x) with one point at infinity: %s.\n"
                   "One such curve is \"%s\".",
                   flaw, gfg_curve_text(&gfg_curve_classes(fq).at[0]));
    if (curve.genus > GFG_MAX_GENUS)
        gfg_reject(fq->ctx, "--curve has genus %d, which is over the limit of %d.", curve.genus,
                   GFG_MAX_GENUS);
    if (curve.a > GFG_MAX_Y_DEGREE)
        gfg_reject(fq->ctx,
                   "--curve has degree %d in y, which is over the limit of %d.\nExchange x and y.",
                   curve.a, GFG_MAX_Y_DEGREE);
    if (!gfg_curve_is_smooth(&curve))
        gfg_reject(
            fq->ctx,
            "the curve %s is singular over GF(%d).\nOmit --curve, or use one that gfgen plan "
            "lists, such as \"%s\".",
            gfg_curve_text(&curve), fq->q, gfg_curve_text(&gfg_curve_classes(fq).at[0]));
    gfg_curve_count(&curve);
    return curve;
}

char *gfg_curve_text(const gfg_curve *curve) {
    gfg_fq *fq = curve->fq;
    gfg_text text = gfg_text_new(fq->ctx);
    for (int j = curve->a; j > 0; j--) {
        const gfg_poly part = curve->by_y.at[j];
        for (int i = part.len - 1; i >= 0; i--) {
            if (!part.at[i])
                continue;
            gfg_print(&text, "%s", text.len ? " + " : "");
            if (i || part.at[i] > 1)
                gfg_print(&text, "%s*", gfg_poly_text(gfg_poly_monomial(fq, part.at[i], i), 'x'));
            gfg_print(&text, "%s", gfg_poly_text(gfg_poly_monomial(fq, 1, j), 'y'));
        }
    }
    gfg_print(&text, " = %s", gfg_poly_text(gfg_poly_scale(curve->by_y.at[0], fq->neg[1]), 'x'));
    return text.at;
}
