/* A circuit with few products for a table of up to 4 bits, whatever its sums cost.
 *
 * The signals so far span a space of functions. Each new product multiplies two of those. It is one
 * that brings an output nearer if there is any, and otherwise a random one. */
#ifndef GFG_GATES_NETLIST_FEW_PRODUCTS_H
#define GFG_GATES_NETLIST_FEW_PRODUCTS_H

#include "gates/netlist/netlist.h"

enum { GFG_MOST_SPANNED_BITS = 4 };

/* The table is as for gfg_lookup. The result has no nodes if this seed takes too many products. */
gfg_netlist gfg_with_few_products(gfg_fq *two, int bits, const int *table, uint64_t seed);

#endif
