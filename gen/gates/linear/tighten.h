/* Makes a network of sums shallower, at the cost of some sharing. */
#ifndef GFG_GATES_LINEAR_TIGHTEN_H
#define GFG_GATES_LINEAR_TIGHTEN_H

#include "gates/linear/sums.h"

/* The same map, no deeper than `limit` if it can get there without growing out of bounds. */
gfg_sums gfg_tighten(const gfg_sums *net, int limit);

#endif
