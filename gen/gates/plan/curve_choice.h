/* The plans on curves that a user's options allow.
 *
 * Of the elliptic curves, it tries one for each number of points and of 2-torsion points, which is
 * all that the degree of G depends on. The knapsack has a multiplicity for every place, and degrees
 * up to two beyond those that would suffice. Where n has a factor, it also tries curves over each
 * subfield of up to 256 elements. */
#ifndef GFG_GATES_PLAN_CURVE_CHOICE_H
#define GFG_GATES_PLAN_CURVE_CHOICE_H

#include "gates/plan/plan.h"

/* A plan for each candidate curve over F_q, and one over a subfield if that is cheaper. The chosen
 * plan comes first, and the rest follow by rank. Rejects what is given if no curve can meet it;
 * with nothing given, a tiny field may have no plan. */
gfg_plans gfg_elliptic_plans(const gfg_problem *problem);
/* The same for the given curve or else the good ones, over F_q and each subfield, by rank and then
 * by genus. */
gfg_plans gfg_higher_genus_plans(const gfg_problem *problem);

#endif
