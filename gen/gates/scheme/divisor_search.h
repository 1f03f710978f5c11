/* The divisors on a curve of any genus, which has no handy group law. */
#ifndef GFG_GATES_SCHEME_DIVISOR_SEARCH_H
#define GFG_GATES_SCHEME_DIVISOR_SEARCH_H

#include "gates/scheme/curve.h"

/* Looks for a D that suits the plan's G, in a fixed order. Returns false if it finds none, as on a
 * curve with few divisor classes. A plan with more spare degrees may then have one. */
bool gfg_search_divisors(gfg_divisors *out, const gfg_problem *problem, const gfg_plan *plan,
                         gfg_algebra algebra);

#endif
