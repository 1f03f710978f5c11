/* G as the paper's Tables write it: N, the places of each degree, and U, their multiplicities.
 *
 * Where places of one degree differ, U lists them with slashes, and the last value repeats:
 * N = 3,2 and U = 4/3,1 is three rational places with multiplicities 4, 3, 3 and two of degree 2.
 */
#ifndef GFG_GATES_PLAN_PLAN_TEXT_H
#define GFG_GATES_PLAN_PLAN_TEXT_H

#include "gates/plan/plan.h"

/* Sets the plan's uses. `multiplicities` may be NULL. Rejects text that it cannot read. */
void gfg_plan_parse(gfg_plan *plan, const char *places, const char *multiplicities);
/* N: entry d - 1 counts the places of degree d. */
gfg_ints gfg_plan_places(const gfg_plan *plan);

char *gfg_plan_multiplicities_text(const gfg_plan *plan);

#endif
