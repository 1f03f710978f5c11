/* One trial, built as far as its logic. */
#ifndef GFG_SEARCH_ATTEMPT_H
#define GFG_SEARCH_ATTEMPT_H

#include "search/design.h"

/* Moves for each term, in a trial and in the final build. */
enum { GFG_TRIAL_EFFORT = 3, GFG_AREA_EFFORT = 40 };
/* The final build saves unevenly, so constructions this close (in percent) are both finished. */
enum { GFG_CLOSE_CALL = 8 };

static inline int gfg_final_effort(gfg_objective objective) {
    return objective == GFG_OPTIMIZE_AREA ? GFG_AREA_EFFORT : GFG_TRIAL_EFFORT;
}

gfg_design gfg_attempt(const gfg_request *request, const gfg_product *product, const gfg_trial *c,
                       int effort);
gfg_request gfg_with_trial_lanes(const gfg_request *request);
/* Runs builds that do not depend on each other, on several threads where that pays. */
void gfg_side_by_side(const gfg_request *request, int count, void (*task)(void *, int),
                      void *argument);

#endif
