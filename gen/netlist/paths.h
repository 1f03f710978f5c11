/* The slowest path through a netlist. */
#ifndef GFG_NETLIST_PATHS_H
#define GFG_NETLIST_PATHS_H

#include "netlist/netlist.h"
#include "shape/delay.h"

/* From an input or a register to the next register, or to an output. */
int gfg_netlist_path(const gfg_netlist *net, const gfg_pace *pace);

#endif
