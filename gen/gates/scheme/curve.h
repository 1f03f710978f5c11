/* The Chudnovsky algorithm on a curve.
 *
 * An operand is the value at Q of a function in L(D). Two such functions are expanded at the places
 * of G and multiplied there. That determines their product in L(2 D), whose value at Q is the
 * result. Throughout, `algebra` lies over plan->over. */
#ifndef GFG_GATES_SCHEME_CURVE_H
#define GFG_GATES_SCHEME_CURVE_H

#include "gates/scheme/scheme.h"

typedef struct {
    gfg_place q;
    gfg_places g;     /* A place for each use of the plan. */
    gfg_divisor d[2]; /* For each operand. */
    bool symmetric;
} gfg_divisors;

/* The user's Q, or one with its coordinates in the user's own copy of the field, so that no change
 * of basis is left. */
gfg_place gfg_place_q(const gfg_problem *problem, const gfg_plan *plan, gfg_algebra algebra);
/* The first places of each degree, as many as the plan uses. */
gfg_places gfg_first_places(const gfg_plan *plan);
/* gfg_expand at each place of G, one below the other. */
gfg_mat gfg_expand_at_g(const gfg_space *space, const gfg_plan *plan, gfg_places g);

gfg_scheme gfg_curve_scheme(const gfg_problem *problem, const gfg_plan *plan, gfg_algebra algebra,
                            const gfg_divisors *divisors);

#endif
