/* From a request to the best design by its goal.
 *
 * A looser bound never gives a worse design. So a data path must not build for a bound: what it
 * enters under one, it enters under any looser one too, unless it is far behind the best there. */
#ifndef GFG_SEARCH_SEARCH_H
#define GFG_SEARCH_SEARCH_H

#include "search/design.h"

/* `paths` ends with NULL. The first that suits the request builds it. */
gfg_search gfg_search_for(const gfg_request *request, const gfg_data_path *const *paths);
/* Returns the best design, proved. Rejects a request that has none, and names the nearest bound
 * that can be met. */
gfg_design *gfg_conclude(const gfg_search *search, const gfg_data_path *const *paths);
/* Fails unless its claim is proved. */
void gfg_prove_design(gfg_design *design);

/* Of the circuits that it saw and that keep the bounds, the one with the nearest number of blocks:
 * with fewer, or with more and fewer LUTs. NULL if there is none, or the blocks have no price. */
const gfg_cost *gfg_nearest_in_blocks(const gfg_search *search, bool has_more);
/* The shallowest that is hardly larger than the best, if it is at most half as deep. Or NULL. */
const gfg_cost *gfg_much_shallower(const gfg_search *search);

#endif
