/* Operands on which a circuit is wrong, found or confirmed by simulating its gates. */
#ifndef GFG_PROOF_WITNESS_H
#define GFG_PROOF_WITNESS_H

#include "field/field.h"
#include "proof/lift.h"

/* In hexadecimal, with the shares summed. */
typedef struct {
    const char *a, *b, *expected, *got;
} gfg_witness;

/* Tries the case in which two input nodes are 1 and all else is 0, then corner cases and random
 * operands. Node 0 stands for none. */
bool gfg_find_witness(gfg_witness *out, const gfg_subject *subject, const gfg_field *field,
                      int a_input, int b_input);

#endif
