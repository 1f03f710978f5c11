/* Builds a network of sums into a netlist, as trees of cells. */
#ifndef GFG_GATES_NETLIST_INSTANCE_H
#define GFG_GATES_NETLIST_INSTANCE_H

#include "gates/linear/sums.h"
#include "gates/linear/tuning.h"
#include "gates/netlist/netlist.h"

/* Returns the outputs' signals. New nodes go to the netlist's current part. */
gfg_term *gfg_instantiate(gfg_netlist *net, const gfg_sums *sums, const gfg_term *inputs);
/* The same, with care that no LUT reads another for a sum that it has the pins to make itself. */
gfg_term *gfg_instantiate_shallow(gfg_netlist *net, const gfg_sums *sums, const gfg_term *inputs);
/* The same for a matrix, which it first optimizes. */
gfg_term *gfg_apply_matrix(gfg_netlist *net, gfg_mat matrix, const gfg_term *inputs,
                           const gfg_tuning *tuning);

#endif
