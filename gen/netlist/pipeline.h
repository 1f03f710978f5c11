/* Pipelining. */
#ifndef GFG_NETLIST_PIPELINE_H
#define GFG_NETLIST_PIPELINE_H

#include "netlist/netlist.h"

/* Puts `stages` registers on every path, the last at the outputs. The deepest stage is as shallow
 * as it can be. Any room beyond that shortens stages, and paths through wires with many readers.
 * No other such placement has fewer registers.
 *
 * The registers of a masking count among those, and no cell moves across them. If there are no
 * others, the outputs get none. */
gfg_netlist gfg_pipeline(const gfg_netlist *given, int stages);
/* The fewest stages, with the last at the outputs, of which none is deeper than `levels`. */
int gfg_stages_for(const gfg_netlist *net, int levels);

#endif
