/* The candidates for a design of gates, from their list to those that may win. */
#ifndef GFG_PATHS_GATES_EXPLORE_H
#define GFG_PATHS_GATES_EXPLORE_H

#include "paths/gates/attempt.h"
#include "paths/gates/complete.h"

/* A pipeline's logic may grow by so many percent to be shallower. */
enum { GFG_PRICE_OF_DEPTH = 5 };

/* For a product or a linear map. */
void gfg_explore_gates(gfg_search *search);

/* finalists.c: these take a design that lacks only its trial. The first gives the finished logic
 * that is close to the best, from each objective that is worth trying, and adds all that it
 * finishes to `built`. The second gives sketches for the request's bound on the depth, in the units
 * of `like`. */
gfg_designs gfg_finalists(gfg_designs *built, const gfg_gate_design *blank);
gfg_designs gfg_between_small_and_shallow(const gfg_gate_design *blank, const gfg_design *like);
/* About the logic that the design's request would get for area, from a quick build. The full search
 * mostly finds less. It is INT64_MAX if no construction for area applies. */
int64_t gfg_estimate_for_area(const gfg_gate_design *design);

#endif
