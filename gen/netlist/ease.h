/* Fewer flip-flops for a pipeline, by rewriting its sums. */
#ifndef GFG_NETLIST_EASE_H
#define GFG_NETLIST_EASE_H

#include "netlist/netlist.h"

/* The logic of a packed, unmasked pipeline over F_2, without its registers, and rewritten so that
 * the same stages need fewer. `effort` is as in a gfg_goal. */
gfg_netlist gfg_ease_registers(const gfg_netlist *pipeline, int effort);

#endif
