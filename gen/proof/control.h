/* Proves a pipeline's handshake, in every state that follows a reset.
 *
 * The state of the specification is one bit for each stage, which says whether it is full. A pair
 * sent through the empty pipeline shows which register stands for which bit. Induction then shows
 * that they always do, and that the enable, in_ready and out_valid follow from them. */
#ifndef GFG_PROOF_CONTROL_H
#define GFG_PROOF_CONTROL_H

#include "circuit/clocked.h"

/* `circuit` is simplified, and has the ports of the handshake. `enable` is its data registers'. */
gfg_obstacle gfg_check_control(const gfg_circuit *circuit, const gfg_core *core, gfg_signal enable);

#endif
