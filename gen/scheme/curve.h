/* The elliptic Chudnovsky algorithm of Ballet, Bonnecaze and Tukumuli.
 *
 * An operand is the value at Q of a function in L(D). Two such functions are expanded at the places
 * of G and multiplied there. That determines their product in L(2 D), whose value at Q is the
 * result. */
#ifndef GFG_SCHEME_CURVE_H
#define GFG_SCHEME_CURVE_H

#include "scheme/scheme.h"

/* `algebra` lies over plan->over. */
gfg_scheme gfg_curve_scheme(const gfg_problem *problem, const gfg_plan *plan, gfg_algebra algebra);

#endif
