#include "algebra/curve/elliptic.h"

#include "base/cache.h"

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

/* The curve is y^2 + h(x) y + g(x) = 0. */
void gfg_elliptic_count(gfg_curve *curve) {
    const gfg_fq *fq = curve->fq;
    const root_counts *counts = root_counts_of(fq);
    const gfg_poly g = curve->by_y.at[0], h = curve->by_y.at[1];
    curve->places[0] = curve->torsion = 1;
    for (int x = 0; x < fq->q; x++) {
        const int roots = counts->roots[gfg_fq_evaluate(fq, h.at, h.len, (gfg_elt)x)]
                                       [fq->neg[gfg_fq_evaluate(fq, g.at, g.len, (gfg_elt)x)]];
        curve->places[0] += roots;
        curve->torsion += roots == 1;
    }
}

bool gfg_curve_same_class(const gfg_curve *a, const gfg_curve *b) {
    return a->places[0] == b->places[0] && a->torsion == b->torsion;
}

typedef struct {
    gfg_elt a1, a2, a3, a4, a6;
} weierstrass;

static void add_if_new(gfg_curves *classes, gfg_fq *fq, weierstrass w) {
    const uint64_t mark = gfg_mark(fq->ctx);
    const gfg_polys by_y = {GFG_NEW(fq->ctx, gfg_poly, 3), 3, 3};
    by_y.at[0] =
        gfg_poly_scale(gfg_poly_from(fq, (const gfg_elt[]){w.a6, w.a4, w.a2, 1}, 4), fq->neg[1]);
    by_y.at[1] = gfg_poly_from(fq, (const gfg_elt[]){w.a3, w.a1}, 2);
    by_y.at[2] = gfg_poly_monomial(fq, 1, 0);
    gfg_curve curve = gfg_curve_new(by_y);
    gfg_elliptic_count(&curve);
    bool is_new = true;
    for (int i = 0; i < classes->len; i++)
        is_new &= !gfg_curve_same_class(&classes->at[i], &curve);
    if (is_new && gfg_curve_is_smooth(&curve))
        GFG_PUSH(fq->ctx, *classes, curve);
    else
        gfg_release(fq->ctx, mark);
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
                add_if_new(classes, fq, (weierstrass){.a3 = (gfg_elt)a3, .a4 = s, .a6 = t});
        if (fq->p == 3 || (fq->p == 2 && picks_twist(fq, 1, s)))
            add_if_new(classes, fq, (weierstrass){.a1 = fq->p == 2, .a2 = s, .a6 = t});
    }
    return classes;
}

gfg_curves gfg_curve_classes(gfg_fq *fq) {
    return *(const gfg_curves *)gfg_cached(fq->ctx, list_classes, fq, &fq->q, 1);
}
