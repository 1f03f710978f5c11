/* Builds one netlist into another. `inputs` has a signal for each input of `part`, port by port.
 * Each function returns the signals of the outputs. */
#ifndef GFG_GATES_NETLIST_APPEND_H
#define GFG_GATES_NETLIST_APPEND_H

#include "gates/netlist/netlist.h"

/* Node by node, so that what `net` has already is not made again. A register becomes a wire. */
gfg_term *gfg_append_gates(gfg_netlist *net, const gfg_netlist *part, const gfg_term *inputs);
/* The same cell by cell, if `part` has any of several nodes. Both must then be over F_2, with no
 * input zero. */
gfg_term *gfg_append_cells(gfg_netlist *net, const gfg_netlist *part, const gfg_term *inputs);

#endif
