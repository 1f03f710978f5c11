/* Operands on which a circuit and the reference differ. */
#ifndef GFG_HARDWARE_MISMATCH_H
#define GFG_HARDWARE_MISMATCH_H

#include "base/json.h"
#include "hardware/interface.h"

/* In hexadecimal, with the shares summed. An operand that the core does not have is NULL.
 * A bus that carries a formula's ports is a list, such as "x=1a y=2b". */
typedef struct {
    const char *operands[GFG_OPERANDS], *expected, *got;
} gfg_mismatch;

/* Adds them under `key` to `result`, and returns the same as lines that each start with a
 * newline. */
const char *gfg_mismatch_report(gfg_ctx *ctx, json_t *result, const char *key,
                                const gfg_mismatch *mismatch);

#endif
