/* The candidates for a product or a linear map, from their list to those that may win. */
#ifndef GFG_PATHS_GATES_EXPLORE_H
#define GFG_PATHS_GATES_EXPLORE_H

#include "paths/gates/design.h"

void gfg_explore_gates(gfg_search *search);
/* About the logic that the design's request would get for area, from a quick build. The full search
 * mostly finds less. It is INT64_MAX if no construction for area applies. */
int64_t gfg_estimate_for_area(const gfg_gate_design *design);

#endif
