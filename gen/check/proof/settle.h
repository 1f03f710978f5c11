/* Whether a subject computes what its core should, by whichever method can tell. */
#ifndef GFG_CHECK_PROOF_SETTLE_H
#define GFG_CHECK_PROOF_SETTLE_H

#include "check/proof/claim.h"
#include "check/proof/lift.h"
#include "check/proof/proof.h"

/* The proof on basis elements alone. A witness that it gives has not been run. */
gfg_finding gfg_prove_lifted(const gfg_lifted *lifted, const gfg_core *core);

/* For a subject in plain gates: that proof, then samples, and then every input if they are few.
 * `earlier` is what the proof by cells found, which was no proof. */
gfg_finding gfg_settle(const gfg_circuit *subject, const gfg_claim *claim, gfg_finding earlier);

#endif
