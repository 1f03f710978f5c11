/* What makes one unrolled product of a digit-serial core stand for all.
 *
 * Every state that the control can reach after a reset is held against the handshake. While a
 * result waits, each data register must keep its value. Otherwise what it loads may depend only on
 * how many steps are left. So each product goes through the same cycles as the unrolled one. */
#ifndef GFG_PROOF_SERIAL_H
#define GFG_PROOF_SERIAL_H

#include "circuit/clocked.h"
#include "netlist/netlist.h"

/* The circuit is simplified, with no ties. */
gfg_obstacle gfg_check_serial(const gfg_circuit *circuit, const gfg_core *core);
/* The whole proof, of the core with this step. */
bool gfg_prove_serial(const gfg_netlist *step, const gfg_core *core);

#endif
