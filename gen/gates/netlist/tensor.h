/* The three matrices of a netlist: c = W((U a) * (V b)). */
#ifndef GFG_GATES_NETLIST_TENSOR_H
#define GFG_GATES_NETLIST_TENSOR_H

#include "gates/netlist/netlist.h"

typedef struct {
    gfg_mat u, v, w;
} gfg_tensor;

/* The netlist must be combinational, unmasked and unpacked. A vector holds the values of a port in
 * turn, each from coordinate 0 up. */
gfg_tensor gfg_tensor_of(const gfg_netlist *net, const gfg_core *core);

#endif
