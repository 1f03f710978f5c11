/* The group law of an elliptic curve, and the divisor classes that it numbers. */
#ifndef GFG_ALGEBRA_CURVE_GROUP_H
#define GFG_ALGEBRA_CURVE_GROUP_H

#include "algebra/curve/riemann_roch.h"

gfg_place gfg_point_negate(const gfg_curve *curve, gfg_place a);
gfg_place gfg_point_add(const gfg_curve *curve, gfg_place a, gfg_place b);
/* The paper's sigma: the sum of the place's points, which is a rational point. */
gfg_place gfg_place_sigma(const gfg_curve *curve, gfg_place place);

/* The divisor of this degree whose sigma is the rational point `sigma`. */
gfg_divisor gfg_divisor_in_class(const gfg_curve *curve, int degree, gfg_place sigma);
/* A divisor equivalent to `place`, which x must generate. */
gfg_divisor gfg_divisor_of_place(const gfg_curve *curve, gfg_place place);

#endif
