/* Proves that a netlist computes what a core should, for all inputs.
 *
 * If each product takes one factor that depends only on a and one that depends only on b, then
 * every wire is a constant plus forms that are linear in a, linear in b, and bilinear. Such a
 * function is fixed by its values where each operand is zero or a basis element, and the proof
 * checks all those pairs against the core's obligation. The same pairs show what each factor
 * depends on, by induction on the wires.
 *
 * Registers count as wires. The addend and the masks count with b, and the shares of c are summed.
 */
#ifndef GFG_CHECK_PROOF_PROOF_H
#define GFG_CHECK_PROOF_PROOF_H

#include "check/proof/finding.h"
#include "gates/netlist/netlist.h"
#include "spec/obligation.h"

gfg_proof gfg_prove(const gfg_netlist *net, const gfg_core *core, const gfg_obligation *obligation);

#endif
