/* Size against depth.
 *
 * The circuits to choose from only grow in number with the bound, and no build knows the bound. So
 * a looser one never gives a larger circuit. */
#ifndef GFG_SEARCH_TRADEOFF_H
#define GFG_SEARCH_TRADEOFF_H

#include "search/design.h"

/* How to build a circuit again, and how it measured. */
typedef struct {
    gfg_trial trial;
    gfg_objective objective;
    int effort;
    int64_t area;
    int depth, lut;
    int cell_q; /* The field of its cells, unless they are LUTs. */
} gfg_point;

typedef GFG_VEC(gfg_point) gfg_points;

gfg_point gfg_point_of(const gfg_design *design);
/* The depth of cells that fit no LUT is in operations of their field, so not all points compare. */
bool gfg_compares_with(const gfg_point *a, const gfg_point *b);
/* Adds the circuits between the smallest and the shallowest that may serve `max_depth`. */
void gfg_explore_depths(gfg_points *points, const gfg_request *request, const gfg_product *product);
/* The smallest within the bound. Rejects a bound that none keeps. There is at least one point. */
const gfg_point *gfg_smallest_within(gfg_ctx *ctx, gfg_points points, int max_depth);
/* The shallowest of those that are hardly larger than the design, if it is at most half as deep. */
gfg_alternative gfg_shallower_than(const gfg_design *design, gfg_points points);

#endif
