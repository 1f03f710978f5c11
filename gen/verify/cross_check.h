/* Runs the user's files in a simulator, to see that it reads them as the proof did. */
#ifndef GFG_VERIFY_CROSS_CHECK_H
#define GFG_VERIFY_CROSS_CHECK_H

#include "proof/verdict.h"
#include "verify/sources.h"

typedef struct {
    const char *simulator; /* NULL if none ran, and `reason` then says why. */
    const char *reason;
    int vectors;
    bool all_pairs, differs, hangs;
    /* If it differs: the case with the gates' result, and with the simulator's. The second is empty
     * if the simulation ended or hung before it. */
    gfg_case gates, simulated;
} gfg_cross_check;

/* Only the bits that the gates know are compared. `first` is a case to start with, or NULL.
 * `thorough` takes all pairs of a larger field than usual. */
gfg_cross_check gfg_check_in_simulator(const gfg_sources *sources, const gfg_claim *claim,
                                       const gfg_circuit *two_valued, const gfg_case *first,
                                       bool thorough);

#endif
