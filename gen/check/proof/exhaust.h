/* Tries every pair of operands on a small multiplier.
 *
 * Both run through the powers of one generator g, so the results for g^i against all b are a window
 * of one table, and the reference is needed only once for each element. */
#ifndef GFG_CHECK_PROOF_EXHAUST_H
#define GFG_CHECK_PROOF_EXHAUST_H

#include "check/proof/cases.h"
#include "check/proof/claim.h"

enum { GFG_MAX_TRIED_BITS = 32 };

/* Whether it is a plain product of few enough bits. */
bool gfg_can_exhaust(const gfg_claim *claim);

typedef enum { GFG_ALL_RIGHT, GFG_FAULT_FOUND, GFG_WOULD_TAKE_HOURS } gfg_exhaustion;

/* A fault is a wrong case, or failing that, one whose result is unknown. It is not yet run. */
gfg_exhaustion gfg_exhaust(gfg_case *fault, const gfg_circuit *two_valued, const gfg_spec *spec);

#endif
