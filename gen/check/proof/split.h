/* Splits a two-valued subject, so that trying every pair of operands repeats little.
 *
 * What depends on one operand alone is computed once for each value of it. And if a large circuit
 * narrows to a few wires, as before a table of powers, all after them is computed once for each
 * value of those. Only the middle runs for every pair. */
#ifndef GFG_CHECK_PROOF_SPLIT_H
#define GFG_CHECK_PROOF_SPLIT_H

#include "check/circuit/rebuild.h"
#include "spec/layout.h"

enum { GFG_MAX_WAIST = 20 };

typedef struct {
    /* From the ports a and b to the middle's. */
    const gfg_circuit *sides[GFG_FACTORS];
    /* Its last port is the subject's result, or the input of the tail. */
    const gfg_circuit *middle;
    /* NULL if there is none. */
    const gfg_circuit *tail;
} gfg_split;

/* Each part has its input ports, and then one output. */
gfg_split gfg_split_subject(const gfg_circuit *two_valued);

#endif
