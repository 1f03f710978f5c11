/* Follows a plan, on the line or an elliptic curve, over F_q or a subfield.
 *
 * This is the seam of the paper's recursion. The constructions call it for the whole field, and
 * then put a small rule at each site; rule.c calls it in turn for a rule's own algebra. */
#ifndef GFG_GATES_SCHEME_FOLLOW_H
#define GFG_GATES_SCHEME_FOLLOW_H

#include "gates/scheme/scheme.h"

gfg_scheme gfg_scheme_of_plan(const gfg_problem *problem, const gfg_plan *plan,
                              gfg_algebra algebra);

#endif
