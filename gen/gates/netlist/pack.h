/* The last step of LUT mapping, and the division into modules. */
#ifndef GFG_GATES_NETLIST_PACK_H
#define GFG_GATES_NETLIST_PACK_H

#include "gates/netlist/netlist.h"

/* Merges each cell into its readers wherever all of them have the pins for it. In the result, an
 * inner node belongs to exactly one cell. */
gfg_netlist gfg_pack(const gfg_netlist *net);

/* Moves into the products' module the sums that only gather products, and any LUT that holds one.
 * Otherwise a schoolbook multiplier would pass n^2 wires between modules. */
void gfg_settle_parts(gfg_netlist *net);

#endif
