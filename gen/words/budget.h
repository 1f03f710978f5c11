/* Shares the DSP blocks among sums of products. */
#ifndef GFG_WORDS_BUDGET_H
#define GFG_WORDS_BUDGET_H

#include "words/limbs.h"

/* The blocks for each pair of each site. One costs `price` LUTs, and all together keep the budget.
 */
int *gfg_share_blocks(gfg_ctx *ctx, gfg_limb_planner *planner, const gfg_pairs *sites, int count,
                      int price, int budget);

#endif
