/* The classes of elliptic curves y^2 + a1 x y + a3 y = x^3 + a2 x^2 + a4 x + a6 over F_q. */
#ifndef GFG_ALGEBRA_CURVE_ELLIPTIC_H
#define GFG_ALGEBRA_CURVE_ELLIPTIC_H

#include "algebra/curve/curve.h"

/* Counts the rational points and the 2-torsion. */
void gfg_elliptic_count(gfg_curve *curve);
/* The two counts are all that a plan depends on, so curves that share them are interchangeable. */
bool gfg_curve_same_class(const gfg_curve *a, const gfg_curve *b);
/* One curve of each class. */
gfg_curves gfg_curve_classes(gfg_fq *fq);

#endif
