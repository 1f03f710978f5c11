/* An exact check of probing security with glitches, for small masked circuits.
 *
 * A probe on a wire sees every input and every register output that reaches the wire through gates
 * alone. A set of probes is safe if what it sees has one distribution, over all sharings and masks,
 * whatever a and b are. The check enumerates every input of the circuit. */
#ifndef GFG_PROOF_PROBING_H
#define GFG_PROOF_PROBING_H

#include "proof/lift.h"

enum { GFG_MAX_PROBED_INPUTS = 22 };

typedef struct {
    int sets;                         /* Sets of shares - 1 probes that were checked. */
    const char *leak[GFG_MAX_SHARES]; /* The wires of a set that is not safe, up to a NULL. */
} gfg_probing;

/* Rejects a circuit that is too large to enumerate. */
gfg_probing gfg_check_probing(const gfg_subject *subject, int shares);

#endif
