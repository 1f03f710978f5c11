/* Operands on which a circuit is wrong, found or confirmed by simulating its gates. */
#ifndef GFG_PROOF_WITNESS_H
#define GFG_PROOF_WITNESS_H

#include "core/mismatch.h"
#include "proof/lift.h"

/* Tries the case that `inputs` gives, as in gfg_proof, or else all zeros. Then tries corner cases
 * and random operands. */
bool gfg_find_witness(gfg_mismatch *out, const gfg_subject *subject, const gfg_core *core,
                      const gfg_elt *inputs);

#endif
