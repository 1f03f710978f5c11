/* The divisors of Ballet, Bonnecaze and Tukumuli's algorithm, which the group law picks. */
#ifndef GFG_GATES_SCHEME_ELLIPTIC_DIVISORS_H
#define GFG_GATES_SCHEME_ELLIPTIC_DIVISORS_H

#include "gates/scheme/curve.h"

/* Rejects a given D or G that cannot work. */
gfg_divisors gfg_elliptic_divisors(const gfg_problem *problem, const gfg_plan *plan,
                                   gfg_algebra algebra);

#endif
