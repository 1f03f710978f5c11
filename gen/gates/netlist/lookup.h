/* A circuit over F_2 for a small table. */
#ifndef GFG_GATES_NETLIST_LOOKUP_H
#define GFG_GATES_NETLIST_LOOKUP_H

#include "gates/linear/tuning.h"
#include "gates/netlist/netlist.h"

enum { GFG_MAX_LOOKUP_BITS = 10 };

/* It has as many outputs as inputs, and its entry 0 is 0. No output is constant. */
gfg_netlist gfg_lookup(gfg_fq *fq, int bits, const int *table, const gfg_tuning *tuning);

#endif
