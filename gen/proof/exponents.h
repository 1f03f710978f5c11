/* Proves an inverter that follows a schedule, given that its parts are right.
 *
 * The control runs on zeros and ones. Each other wire is unknown, or a known bit of a known power
 * of the operand. A part that gets whole powers gives a whole power. There is one such state for
 * the idle core, one for each cycle of its work and one for the waiting result, and each covers
 * all that can lead to it. The result must be a^e, with e = -1 modulo q^n - 1 and e > 0. */
#ifndef GFG_PROOF_EXPONENTS_H
#define GFG_PROOF_EXPONENTS_H

#include "circuit/clocked.h"
#include "core/schedule.h"

/* The circuit is simplified, and each part is a kept cell of this kind, with its ports in the
 * usual order. */
gfg_obstacle gfg_follow_exponents(const gfg_circuit *circuit, const gfg_core *core,
                                  const int kinds[GFG_INVERTER_PARTS]);

#endif
