/* The random search behind good_curves.c. */
#ifndef GFG_GATES_PLAN_CURVE_SEARCH_H
#define GFG_GATES_PLAN_CURVE_SEARCH_H

#include "algebra/curve/curve.h"

/* Tries this many curves over F_q. Returns at most `rows` of them, which together save the most
 * products on fields of all sizes, against the line, the elliptic curves and the good curves of
 * F_q's subfields. The one that saves most comes first. */
gfg_curves gfg_search_curves(gfg_fq *fq, int rows, int attempts);

#endif
