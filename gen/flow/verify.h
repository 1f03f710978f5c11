/* Proves Verilog on disk: Yosys reads it, and proof/proof.h judges what it read. */
#ifndef GFG_FLOW_VERIFY_H
#define GFG_FLOW_VERIFY_H

#include "base/json.h"
#include "core/core.h"

typedef struct {
    gfg_core core;      /* Its name is the top module's. */
    const char *folder; /* A folder that gfgen wrote, or NULL for the files below. */
    const char *const *files;
    int file_count;
    const char *a, *b, *c; /* The ports' names. */
    bool probing;          /* Also run the check of probing.h. */
} gfg_verification;

/* Fills `result`. Fails, after that, unless the circuit is proved. */
void gfg_verify(json_t *result, const gfg_verification *verification);
/* The same, from what Yosys wrote. Overwrites the text. */
void gfg_verify_blif(json_t *result, const gfg_verification *verification, gfg_text blif);

#endif
