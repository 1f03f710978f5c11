/* The proof takes registers for wires. That is sound only if every path has as many. */
#ifndef GFG_PROOF_LATENCY_H
#define GFG_PROOF_LATENCY_H

#include "netlist/netlist.h"

/* The number of registers on every path from an input to an output. Returns -1 if paths differ,
 * with a node where they do in `culprit`. */
int gfg_latency(const gfg_netlist *net, int *culprit);

#endif
