/* Elliptic curves y^2 + a1 x y + a3 y = x^3 + a2 x^2 + a4 x + a6 over F_q. */
#ifndef GFG_CURVE_CURVE_H
#define GFG_CURVE_CURVE_H

#include "field/poly.h"

typedef struct {
    gfg_fq *fq;
    gfg_elt a1, a2, a3, a4, a6;
    int points;  /* Rational points, with the one at infinity. */
    int torsion; /* Those with 2 P = 0. */
} gfg_curve;

typedef GFG_VEC(gfg_curve) gfg_curves;

/* Fills in `points` and `torsion`. */
void gfg_curve_count(gfg_curve *curve);
/* The two counts are all that a plan depends on, so curves that share them are interchangeable. */
bool gfg_curve_same_class(const gfg_curve *a, const gfg_curve *b);
/* One curve of each class. */
gfg_curves gfg_curve_classes(gfg_fq *fq);

/* The number of places of this degree, saturating at INT_MAX. NULL is the projective line. */
int gfg_place_count(const gfg_fq *fq, const gfg_curve *curve, int degree);
/* On a curve with two points: how many of those places have sigma(P) != 0. */
int gfg_odd_place_count(const gfg_curve *curve, int degree);

/* The curve as y^2 + h(x) y = f(x). */
gfg_poly gfg_curve_h(const gfg_curve *curve);
gfg_poly gfg_curve_f(const gfg_curve *curve);

/* Rejects an equation that is not in Weierstrass form, or is singular. */
gfg_curve gfg_curve_parse(gfg_fq *fq, const char *text);
char *gfg_curve_text(const gfg_curve *curve);

#endif
