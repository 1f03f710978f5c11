#include "curve/curve.h"

#include <limits.h>

#include "base/cache.h"
#include "base/text.h"
#include "field/expression.h"
#include "field/typed.h"

typedef struct {
    uint8_t roots[GFG_MAX_Q][GFG_MAX_Q]; /* [h][f]: the number of y with y^2 + h y = f. */
} root_counts;

static const void *count_roots(gfg_ctx *ctx, const void *field) {
    const gfg_fq *fq = field;
    root_counts *counts = GFG_NEW(ctx, root_counts, 1);
    for (int h = 0; h < fq->q; h++)
        for (int y = 0; y < fq->q; y++)
            counts->roots[h][fq->mul[y][fq->add[y][h]]]++;
    return counts;
}

static const root_counts *root_counts_of(const gfg_fq *fq) {
    return gfg_cached(fq->ctx, count_roots, fq, &fq->q, 1);
}

static gfg_elt horner_step(const gfg_fq *fq, gfg_elt value, int x, gfg_elt coefficient) {
    return fq->add[fq->mul[x][value]][coefficient];
}

void gfg_curve_count(gfg_curve *c) {
    const gfg_fq *fq = c->fq;
    const root_counts *counts = root_counts_of(fq);
    c->points = c->torsion = 1;
    for (int x = 0; x < fq->q; x++) {
        const gfg_elt f = horner_step(fq, horner_step(fq, fq->add[x][c->a2], x, c->a4), x, c->a6);
        const int roots = counts->roots[horner_step(fq, c->a1, x, c->a3)][f];
        c->points += roots;
        c->torsion += roots == 1;
    }
}

/* The sum of factor * a * b * c over the rows, with integer factors. */
static gfg_elt combination(const gfg_fq *fq, const int (*rows)[4], int count) {
    gfg_elt sum = 0;
    for (int i = 0; i < count; i++) {
        const int factor = (rows[i][0] % fq->p + fq->p) % fq->p;
        sum = fq->add[sum][fq->mul[fq->mul[factor][rows[i][1]]][fq->mul[rows[i][2]][rows[i][3]]]];
    }
    return sum;
}

static bool is_singular(const gfg_curve *c) {
    const gfg_fq *fq = c->fq;
    const int b2 = combination(fq, (const int[][4]){{1, c->a1, c->a1, 1}, {4, c->a2, 1, 1}}, 2);
    const int b4 = combination(fq, (const int[][4]){{1, c->a1, c->a3, 1}, {2, c->a4, 1, 1}}, 2);
    const int b6 = combination(fq, (const int[][4]){{1, c->a3, c->a3, 1}, {4, c->a6, 1, 1}}, 2);
    const int b8_terms[][4] = {{1, b2, c->a6, 1},
                               {-1, c->a1, c->a3, c->a4},
                               {1, c->a2, c->a3, c->a3},
                               {-1, c->a4, c->a4, 1}};
    const int b8 = combination(fq, b8_terms, 4);
    const int discriminant[][4] = {
        {-1, b2, b2, b8}, {-8, b4, b4, b4}, {-27, b6, b6, 1}, {9, b2, b4, b6}};
    return combination(fq, discriminant, 4) == 0;
}

bool gfg_curve_same_class(const gfg_curve *a, const gfg_curve *b) {
    return a->points == b->points && a->torsion == b->torsion;
}

static void add_if_new(gfg_curves *classes, gfg_curve curve) {
    if (is_singular(&curve))
        return;
    gfg_curve_count(&curve);
    for (int i = 0; i < classes->len; i++)
        if (gfg_curve_same_class(&classes->at[i], &curve))
            return;
    GFG_PUSH(curve.fq->ctx, *classes, curve);
}

/* In characteristic 2, a6 beside a3 y, or a2 beside x y, only picks the curve or its twist. Zero
 * stands for one, and the first f for which y^2 + h y = f has no root for the other. */
static bool picks_twist(gfg_fq *fq, int h, int f) {
    int first = 0;
    while (root_counts_of(fq)->roots[h][first])
        first++;
    return f == 0 || f == first;
}

/* Every curve is isomorphic to one in the normal forms below (Silverman, appendix A). */
static const void *list_classes(gfg_ctx *ctx, const void *field) {
    gfg_fq *fq = (gfg_fq *)field;
    gfg_curves *classes = GFG_NEW(ctx, gfg_curves, 1);
    /* In characteristic 2, a3 matters only up to cubes: one a3 for each cubic character. */
    bool is_first[GFG_MAX_Q] = {0}, seen[GFG_MAX_Q] = {0};
    for (int a = 1; a < fq->q && fq->p == 2; a++) {
        const gfg_elt character = gfg_fq_pow(fq, (gfg_elt)a, (fq->q - 1) / gfg_gcd(fq->q - 1, 3));
        is_first[a] = !seen[character];
        seen[character] = true;
    }
    for (int i = 0; i < fq->q * fq->q; i++) {
        const gfg_elt s = (gfg_elt)(i / fq->q), t = (gfg_elt)(i % fq->q);
        for (int a3 = 0; a3 < fq->q; a3++)
            if (fq->p > 2 ? a3 == 0 : is_first[a3] && picks_twist(fq, a3, t))
                add_if_new(classes, (gfg_curve){.fq = fq, .a3 = (gfg_elt)a3, .a4 = s, .a6 = t});
        if (fq->p == 3 || (fq->p == 2 && picks_twist(fq, 1, s)))
            add_if_new(classes, (gfg_curve){.fq = fq, .a1 = fq->p == 2, .a2 = s, .a6 = t});
    }
    return classes;
}

gfg_curves gfg_curve_classes(gfg_fq *fq) {
    return *(const gfg_curves *)gfg_cached(fq->ctx, list_classes, fq, &fq->q, 1);
}

/* The points over F_(q^d) number q^d + 1 - s_d, where s_d is the trace of Frobenius to the power d,
 * and each place of degree k | d accounts for k of them. */
int gfg_place_count(const gfg_fq *fq, const gfg_curve *curve, int degree) {
    if (gfg_power(fq->q, degree) == INT_MAX)
        return INT_MAX;
    const int64_t trace = curve ? fq->q + 1 - curve->points : 0;
    int64_t before = 2, s = trace;
    for (int i = 1; i < degree; i++) {
        const int64_t next = trace * s - fq->q * before;
        before = s;
        s = next;
    }
    int64_t points = (int64_t)gfg_power(fq->q, degree) + 1 - (curve ? s : 0);
    for (int k = 1; k < degree; k++)
        if (degree % k == 0)
            points -= (int64_t)k * gfg_place_count(fq, curve, k);
    return (int)(points / degree);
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

gfg_poly gfg_curve_h(const gfg_curve *c) {
    return gfg_poly_from(c->fq, (const gfg_elt[]){c->a3, c->a1}, 2);
}

gfg_poly gfg_curve_f(const gfg_curve *c) {
    return gfg_poly_from(c->fq, (const gfg_elt[]){c->a6, c->a4, c->a2, 1}, 4);
}

gfg_curve gfg_curve_parse(gfg_fq *fq, const char *text) {
    const gfg_expression equation =
        gfg_parse_expression(fq, "--curve", gfg_typed(fq->ctx, "--curve", text), 'x', 'y');
    const gfg_poly square = gfg_expression_part(fq, equation, 2);
    const gfg_elt unit = fq->inv[gfg_poly_coeff(square, 0)];
    const gfg_poly h = gfg_poly_scale(gfg_expression_part(fq, equation, 1), unit);
    const gfg_poly f = gfg_poly_scale(gfg_expression_part(fq, equation, 0), fq->neg[unit]);
    bool weierstrass = square.len == 1 && h.len <= 2 && f.len == 4 && f.at[3] == 1;
    for (int t = 0; t < equation.len; t++)
        weierstrass &= equation.at[t].j <= 2;
    const char *example = gfg_curve_text(&gfg_curve_classes(fq).at[0]);
    if (!weierstrass)
        gfg_reject(fq->ctx,
                   "--curve is not of the form y^2 + a1 x y + a3 y = x^3 + a2 x^2 + a4 x + a6.\n"
                   "One such curve is \"%s\".",
                   example);
    gfg_curve curve = {.fq = fq,
                       .a1 = gfg_poly_coeff(h, 1),
                       .a2 = f.at[2],
                       .a3 = gfg_poly_coeff(h, 0),
                       .a4 = f.at[1],
                       .a6 = f.at[0]};
    if (is_singular(&curve))
        gfg_reject(
            fq->ctx,
            "the curve %s is singular over GF(%d).\nOmit --curve, or use one that gfgen plan "
            "lists, such as \"%s\".",
            gfg_curve_text(&curve), fq->q, example);
    gfg_curve_count(&curve);
    return curve;
}

char *gfg_curve_text(const gfg_curve *c) {
    gfg_text text = gfg_text_new(c->fq->ctx);
    gfg_print(&text, "y^2");
    for (int i = 0; i < 2; i++) {
        const gfg_elt k = i ? c->a3 : c->a1;
        if (k)
            gfg_print(&text, " + %s%s", k > 1 ? gfg_format(text.ctx, "%d*", k) : "",
                      i ? "y" : "x*y");
    }
    gfg_print(&text, " = %s", gfg_poly_text(gfg_curve_f(c), 'x'));
    return text.at;
}
