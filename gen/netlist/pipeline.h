/* Pipelining. */
#ifndef GFG_NETLIST_PIPELINE_H
#define GFG_NETLIST_PIPELINE_H

#include "netlist/netlist.h"

/* Puts `stages` registers on every path, the last at the outputs. The deepest stage is as shallow
 * as it can be, and no other such placement has fewer registers. */
gfg_netlist gfg_pipeline(const gfg_netlist *net, int stages);

#endif
