/* The elliptic plans that a user's options allow. */
#ifndef GFG_ALGORITHM_PLANNER_H
#define GFG_ALGORITHM_PLANNER_H

#include "algorithm/plan.h"
#include "curve/place.h"

/* What the user has fixed. Each pointer may be NULL. */
typedef struct {
    bool paper;
    const gfg_curve *curve;
    const char *places, *multiplicities;
    const gfg_place *q, *d;
} gfg_wishes;

bool gfg_wishes_fix_geometry(const gfg_wishes *wishes);

/* A plan for each candidate curve over F_q, and one over a subfield if that is cheaper. The chosen
 * plan comes first, and the rest follow by rank. Rejects wishes that no curve can meet; without
 * wishes, a tiny field may have no plan. */
gfg_plans gfg_elliptic_plans(const gfg_problem *problem, const gfg_wishes *wishes);

#endif
