/* What the constructions that evaluate and interpolate have in common. */
#ifndef GFG_CONSTRUCT_INTERPOLATION_H
#define GFG_CONSTRUCT_INTERPOLATION_H

#include "construct/local.h"

typedef struct {
    bool dense, staged;
} gfg_ways;

/* How to evaluate an operand: by one dense map, in stages, or both, to be measured. By port width,
 * stages measure larger below `least_bits`, and smaller from `sure_bits` on. */
gfg_ways gfg_ways_to_evaluate(const gfg_problem *problem, const gfg_plan *plan,
                              const gfg_goal *goal, int least_bits, int sure_bits);

/* Completes a scheme. Each side is one dense map, except side A if `staged_a` is not NULL. */
gfg_algorithm gfg_interpolation(const gfg_scheme *scheme, const gfg_staged *staged_a, bool paper,
                                const gfg_goal *goal);

#endif
