/* Proves a core that is made of parts, given that those are right. */
#ifndef GFG_CHECK_PROOF_PARTS_H
#define GFG_CHECK_PROOF_PARTS_H

#include "check/circuit/clocked.h"
#include "check/proof/claim.h"

/* stand_in.c: part k of the claim is a kept cell of the kind kinds[k], or k if that is NULL. It
 * becomes one of the kind k from its data inputs to c, with registers and a control around it. */
void gfg_put_stand_ins(gfg_circuit *elaborated, const gfg_claim *claim, const int *kinds);
/* exponents.c: for such an inverter, simplified under the claim's conditions. */
gfg_obstacle gfg_follow_exponents(const gfg_circuit *circuit, const gfg_claim *claim);

#endif
