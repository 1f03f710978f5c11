/* What is left of a netlist when only one value on its port a is not zero.
 *
 * A core with many terms and lanes is mostly idle on such inputs, so its proof runs on slices. */
#ifndef GFG_CHECK_PROOF_SLICE_H
#define GFG_CHECK_PROOF_SLICE_H

#include "gates/netlist/netlist.h"

/* It keeps that value in each share of the port. The slice has all the same ports. */
gfg_netlist gfg_slice(const gfg_netlist *net, gfg_layout layout, int value);

/* For each node, whether it has a path to a product. */
bool *gfg_reaches_product(const gfg_netlist *net);

#endif
