/* Proves that a clocked core keeps the protocol of hardware/timing.h, in every state after a reset.
 *
 * The protocol's state is one bit for each stage, which says whether a pair is so many steps old. A
 * pair sent through the empty core shows what each register of the control holds at each stage.
 * Induction then shows that they always do, and that the outputs and the enable follow from them.
 *
 * With an interval above 1, what the data registers load may depend only on the stage of the
 * youngest pair, and a stall may lose nothing. In the last stages, which an older pair may be in,
 * it may not even depend on that. Every pair then goes through the same cycles, so one
 * that is unrolled stands for all. With an interval of 1, gfg_as_delays shows that. */
#ifndef GFG_CHECK_PROOF_PROTOCOL_H
#define GFG_CHECK_PROOF_PROTOCOL_H

#include "check/circuit/clocked.h"

/* `circuit` is simplified, with no ties, and has the ports of the handshake. `enable` is that of a
 * pipeline's data registers. */
gfg_obstacle gfg_check_protocol(const gfg_circuit *circuit, const gfg_timing *timing,
                                gfg_signal enable);

#endif
