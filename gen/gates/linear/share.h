/* Greedy sharing of common sums (Paar's method, extended to LUTs and to a bound on depth). */
#ifndef GFG_GATES_LINEAR_SHARE_H
#define GFG_GATES_LINEAR_SHARE_H

#include "gates/linear/sums.h"

/* Every node of `net` must read inputs only. None ends up above level `limit`, if none starts so.
 */
void gfg_share(gfg_sums *net, int limit);

#endif
