/* Takes a stream's enable off the critical path.
 *
 * The first registers load in every cycle. The others load if the stream advanced in the cycle
 * before, which many copies of one register tell them. In such a cycle each register holds what it
 * would with a plain enable. In any other, c comes from a register that kept the last such result.
 */
#ifndef GFG_GATES_NETLIST_LATE_ENABLE_H
#define GFG_GATES_NETLIST_LATE_ENABLE_H

#include "gates/netlist/netlist.h"

/* Each module has a copy of the enable for so many of its registers. */
static inline int gfg_registers_per_enable(const gfg_netlist *net) {
    return 128 / net->fq->bits;
}

/* Whether a pipeline is so large and so fast that a plain enable would limit its clock rate. */
bool gfg_enable_is_critical(const gfg_netlist *net);
void gfg_make_enable_late(gfg_netlist *net);

#endif
