/* An exact check of probing security with glitches, for small masked circuits.
 *
 * A probe on a wire sees every input and every register output that reaches the wire through gates
 * alone. A set of probes is safe if what it sees has one distribution, over all sharings and masks,
 * whatever a and b are. The check enumerates every input of the circuit, and probes every gate,
 * whether or not it leads to the result. */
#ifndef GFG_CHECK_PROOF_PROBING_H
#define GFG_CHECK_PROOF_PROBING_H

#include "check/circuit/obstacle.h"
#include "spec/layout.h"

enum { GFG_MAX_PROBED_INPUTS = 22 };

typedef struct {
    int sets;                 /* Sets of shares - 1 probes that were checked. */
    int leak[GFG_MAX_SHARES]; /* The gates of a set that is not safe, up to a 0. */
} gfg_probing;

/* The subject has delays, and no unknown value. Rejects one that would take too long. */
gfg_probing gfg_check_probing(const gfg_circuit *subject, int shares);

#endif
