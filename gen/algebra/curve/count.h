/* How many places a curve has of each degree. */
#ifndef GFG_ALGEBRA_CURVE_COUNT_H
#define GFG_ALGEBRA_CURVE_COUNT_H

#include "algebra/curve/curve.h"

/* The highest degree whose places are counted one by one. */
int gfg_counted_degrees(const gfg_fq *fq);
/* Counts the places of one degree, once those of the lower degrees are known. */
void gfg_count_degree(gfg_curve *curve, int degree);
/* Fills in `places` and `torsion`. */
void gfg_curve_count(gfg_curve *curve);

/* The number of places of this degree, saturating at INT_MAX. NULL is the projective line. For a
 * higher genus and beyond the counted degrees it is Weil's lower bound, which no plan exhausts. */
int gfg_place_count(const gfg_fq *fq, const gfg_curve *curve, int degree);
/* On an elliptic curve with two points: how many of those places have sigma(P) != 0. */
int gfg_odd_place_count(const gfg_curve *curve, int degree);

#endif
