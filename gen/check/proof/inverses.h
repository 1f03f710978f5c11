/* Tries every input of a small inverter.
 *
 * The operand runs through the powers of a generator g, and the expected result through those of
 * 1 / g. Each is a linear map of the last, so the reference is needed only at the start. If every
 * wire is homogeneous in the operand, one operand stands for all its multiples by F_p. */
#ifndef GFG_CHECK_PROOF_INVERSES_H
#define GFG_CHECK_PROOF_INVERSES_H

#include "check/proof/proof.h"

/* The core is over F_p. "Not proved" with no node means that it has too many inputs, or would take
 * hours. With a node, it means that the lanes are not independent.
 *
 * If `after` is not empty, there is one lane, and the outputs are that matrix times the inverse. */
gfg_proof gfg_prove_inverse(const gfg_netlist *net, const gfg_core *core, gfg_mat after);

#endif
