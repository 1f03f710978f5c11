/* Proves Verilog on disk: Yosys reads it, and proof/verdict.h judges what it read. */
#ifndef GFG_FLOW_VERIFY_H
#define GFG_FLOW_VERIFY_H

#include "proof/verdict.h"

typedef struct {
    gfg_claim claim;
    const char *folder; /* A folder that gfgen wrote, or NULL for the files below. */
    const char *const *files;
    int file_count;
} gfg_verification;

/* Fills `result`. Fails, after that, unless the circuit is proved. */
void gfg_verify(json_t *result, const gfg_verification *verification);

#endif
