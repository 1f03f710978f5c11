/* Quadratic equations in a finite field F_q[z]/(prime). */
#ifndef GFG_CURVE_QUADRATIC_H
#define GFG_CURVE_QUADRATIC_H

#include "field/poly.h"

/* Finds the distinct roots of y^2 + h y = f, in ascending order, and returns their number. */
int gfg_solve_quadratic(gfg_poly roots[2], gfg_poly h, gfg_poly f, gfg_poly prime);

#endif
