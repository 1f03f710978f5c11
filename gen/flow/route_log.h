/* What nextpnr's log says, also while it is still being written. */
#ifndef GFG_FLOW_ROUTE_LOG_H
#define GFG_FLOW_ROUTE_LOG_H

#include "base/text.h"

typedef struct {
    const char *step; /* For people. NULL until the router has started. */
    bool stalled;     /* The router gains so slowly that it is unlikely to finish. */
} gfg_routing;

gfg_routing gfg_routing_so_far(gfg_ctx *ctx, const char *log);
bool gfg_placer_ran_out_of_room(const char *log);

/* nextpnr takes an iCE40 DSP block without registers for a register on a clock of its own. This is
 * the longest path from or to one, in nanoseconds, or 0 if there is none. */
double gfg_longest_path_at_blocks(const char *log);

#endif
