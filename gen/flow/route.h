/* Place and route with nextpnr. */
#ifndef GFG_FLOW_ROUTE_H
#define GFG_FLOW_ROUTE_H

#include "base/json.h"
#include "flow/workspace.h"

/* In the order of the option's values. Only the ECP5 can be spread. */
typedef enum { GFG_SPREAD_AUTO, GFG_SPREAD_NEVER, GFG_SPREAD_ALWAYS } gfg_spread;

typedef struct {
    int seed;
    gfg_spread spread;
} gfg_placement;

/* What the workspace's netlist.json holds. `target` is ice40 or ecp5. */
typedef struct {
    const char *target, *top;
    int luts, flip_flops, dsps;
} gfg_mapped;

/* Fills `result`, and leaves the router's output in the user's folder as `log`. */
void gfg_route(json_t *result, const gfg_workspace *w, const gfg_mapped *design,
               const gfg_placement *placement, const char *log);
const char *gfg_router_path(gfg_ctx *ctx, const char *target);

#endif
