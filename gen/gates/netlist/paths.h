/* The slowest path through a netlist. */
#ifndef GFG_GATES_NETLIST_PATHS_H
#define GFG_GATES_NETLIST_PATHS_H

#include "gates/netlist/netlist.h"
#include "hardware/delay.h"

/* From an input or a register to the next register, or to an output. */
int gfg_netlist_path(const gfg_netlist *net, const gfg_pace *pace);

#endif
