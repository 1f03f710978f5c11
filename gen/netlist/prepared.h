/* A prepared core together with its NAME_prepare. */
#ifndef GFG_NETLIST_PREPARED_H
#define GFG_NETLIST_PREPARED_H

#include "netlist/netlist.h"

/* The core, with a copy of `prepare` before each value of its port b. */
gfg_netlist gfg_behind_prepare(const gfg_netlist *core, const gfg_netlist *prepare);

#endif
