#include "words/budget.h"

/* Each site starts with its cheapest number of blocks. While they are too many, the one that loses
 * the least for each block gives some up. */
int *gfg_share_blocks(gfg_ctx *ctx, gfg_limb_planner *planner, const gfg_pairs *sites, int count,
                      int price, int budget) {
    int *blocks = GFG_NEW(ctx, int, count), **costs = GFG_NEW(ctx, int *, count), total = 0;
    for (int s = 0; s < count; s++) {
        const gfg_ints own = gfg_product_costs(ctx, planner, sites[s]);
        costs[s] = own.at;
        for (int d = 0; d < own.len; d++) {
            if (costs[s][d] >= 0 &&
                costs[s][d] + d * price < costs[s][blocks[s]] + blocks[s] * price)
                blocks[s] = d;
        }
        total += blocks[s] * sites[s].len;
    }
    for (int excess = total - budget; excess > 0;) {
        int site = -1, fewer = 0;
        double least = 0;
        for (int s = 0; s < count; s++)
            for (int d = 0; d < blocks[s] && sites[s].len; d++) {
                const double loss = (double)(costs[s][d] - costs[s][blocks[s]]) * sites[s].len /
                                    GFG_MIN((blocks[s] - d) * sites[s].len, excess);
                if (costs[s][d] >= 0 && (site < 0 || loss < least)) {
                    site = s;
                    fewer = d;
                    least = loss;
                }
            }
        GFG_ASSERT(ctx, site >= 0);
        excess -= (blocks[site] - fewer) * sites[site].len;
        blocks[site] = fewer;
    }
    return blocks;
}
