/* Runs the user's files in a simulator, to see that it reads them as the proof did. */
#ifndef GFG_CHECK_VERIFY_CROSS_CHECK_H
#define GFG_CHECK_VERIFY_CROSS_CHECK_H

#include "check/proof/verdict.h"
#include "check/verify/sources.h"

typedef struct {
    const char *simulator; /* NULL if none ran, and `reason` then says why. */
    const char *reason;
    int vectors;
    bool differs, hangs;
    /* If it differs: the case with the gates' result, and with the simulator's. The second is empty
     * if the simulation ended or hung before it. */
    gfg_case gates, simulated;
} gfg_cross_check;

/* How many cases Icarus can run on this circuit in about so many seconds. */
int gfg_vectors_in(int seconds, const gfg_circuit *two_valued, int latency);
/* Adds the corner cases, and `count` random ones in which little changes at a time. */
void gfg_add_samples(gfg_cases *cases, const gfg_circuit *subject, const gfg_spec *spec, int count);
/* Adds `count` cases, in which each operand in turn runs through all its values while the others
 * are random. One with too many values has a single digit, or is random too. */
void gfg_add_sweeps(gfg_cases *cases, const gfg_circuit *subject, const gfg_spec *spec, int count);
/* Only the bits that the gates know are compared. */
gfg_cross_check gfg_check_in_simulator(const gfg_sources *sources, const gfg_claim *claim,
                                       const gfg_circuit *two_valued, gfg_cases cases,
                                       bool only_verilator);

#endif
