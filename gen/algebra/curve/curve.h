/* Plane curves with one point at infinity: A(y) = B(x) with coprime degrees a and b, and any mixed
 * terms x^i y^j with a i + b j < a b. The elliptic curves are those with a = 2 and b = 3.
 *
 * The functions with no pole but at infinity have the basis x^i y^j, j < a. Such a monomial has a
 * pole of order a i + b j, which no other has. */
#ifndef GFG_ALGEBRA_CURVE_CURVE_H
#define GFG_ALGEBRA_CURVE_CURVE_H

#include "algebra/field/poly.h"

enum { GFG_MAX_PLACE_DEGREE = 16, GFG_MAX_GENUS = 120, GFG_MAX_Y_DEGREE = 32 };

typedef struct {
    gfg_fq *fq;
    gfg_polys by_y; /* The curve is where the sum of by_y[j](x) y^j is zero. by_y[a] is 1. */
    int a, b, genus;
    int places[GFG_MAX_PLACE_DEGREE]; /* Of degree 1, 2, ..., as far as count.h counts them. */
    int torsion;                      /* In genus one: the rational points with 2 P = 0. */
} gfg_curve;

typedef GFG_VEC(gfg_curve) gfg_curves;

/* Its places are not counted yet. */
gfg_curve gfg_curve_new(gfg_polys by_y);
/* The same equation over a field that contains the curve's. Its places are not counted yet. */
gfg_curve gfg_curve_lift(const gfg_curve *curve, gfg_fq *over);
bool gfg_curve_has_mixed_terms(const gfg_curve *curve);
/* Whether no point, over any extension of F_q, is singular. */
bool gfg_curve_is_smooth(const gfg_curve *curve);

/* The rational points of an elliptic curve, with the one at infinity. 0 for a higher genus. */
static inline int gfg_elliptic_points(const gfg_curve *curve) {
    return curve->genus == 1 ? curve->places[0] : 0;
}

/* A polynomial in x and y, given as by_y is: its partial derivatives, */
gfg_polys gfg_derivative_in_x(gfg_polys f);
gfg_polys gfg_derivative_in_y(gfg_polys f);
/* what is left of it with x fixed, and its value, both modulo m. */
gfg_polys gfg_fix_x(gfg_polys f, gfg_poly x, gfg_poly m);
gfg_poly gfg_value_at(gfg_polys f, gfg_poly x, gfg_poly y, gfg_poly m);

#endif
