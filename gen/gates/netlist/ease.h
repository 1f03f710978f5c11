/* Fewer flip-flops for a pipeline, by rewriting its sums. It trades LUTs for flip-flops until the
 * two are level, as far as it can: for ghash at two levels, 9% of the flip-flops for 2% more LUTs.
 */
#ifndef GFG_GATES_NETLIST_EASE_H
#define GFG_GATES_NETLIST_EASE_H

#include "gates/netlist/netlist.h"

/* The logic of a packed, unmasked pipeline over F_2, without its registers, and rewritten so that
 * the same stages need fewer. `effort` is as in a gfg_tuning. */
gfg_netlist gfg_ease_registers(const gfg_netlist *pipeline, int effort);

#endif
