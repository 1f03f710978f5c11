/* The best circuit from several contests, whose trials do not compare until they are finished. */
#ifndef GFG_SEARCH_RIVALS_H
#define GFG_SEARCH_RIVALS_H

#include "search/contest.h"

/* Returns false if no construction applies. `for_logic` says that only the size of the logic
 * counts, and neither its depth nor any register. */
bool gfg_build_freely(gfg_design *design, gfg_points *points, const gfg_request *request,
                      const gfg_product *product, bool for_logic);
/* With more bits, crt alone gives a good estimate of the least area, and the least depth costs much
 * more. */
enum { GFG_MOST_BITS_FOR_ALL_RIVALS = 64 };

#endif
