/* Takes the constants of a circuit of gates over F_2 into its XORs. */
#ifndef GFG_GATES_NETLIST_NEGATIONS_H
#define GFG_GATES_NETLIST_NEGATIONS_H

#include "gates/netlist/netlist.h"

/* An XOR that is negated becomes an XNOR, if all else that reads it is an XOR of the same part. */
gfg_netlist gfg_absorb_negations(const gfg_netlist *net);

#endif
