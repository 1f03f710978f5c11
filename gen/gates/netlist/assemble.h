/* Wires the lowered maps and the products into one core, masked or not. */
#ifndef GFG_GATES_NETLIST_ASSEMBLE_H
#define GFG_GATES_NETLIST_ASSEMBLE_H

#include "gates/netlist/lower.h"

/* With several shares this is domain-oriented masking (Gross, Mangard and Korak). Each share has
 * its own U, V and tail of W. Each pair (i, j) of domains has the products and the head of W. For i
 * != j the head's outputs take fresh masks, which (j, i) takes too. All are registered, and only
 * then summed into domain i. */
gfg_netlist gfg_assemble(const gfg_lowered *lowered, gfg_sharing sharing, gfg_protection protection,
                         bool msb);
/* NAME_prepare. Its inputs are on port b. */
gfg_netlist gfg_assemble_prepare(const gfg_lowered *lowered, bool msb);

#endif
