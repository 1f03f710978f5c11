/* From a gate-level circuit to "proved", "wrong" or "not proved". */
#ifndef GFG_PROOF_VERDICT_H
#define GFG_PROOF_VERDICT_H

#include "base/json.h"
#include "core/ports.h"
#include "proof/blif.h"

/* That a module is a certain core. */
typedef struct {
    gfg_core core; /* Its name is the module's. */
    const char
        *ports[GFG_PORTS]; /* The module's names for the data ports, or NULL for the usual. */
    bool probing;          /* Also run the check of probing.h. */
} gfg_claim;

/* Fills `result`. Fails, after that, unless the claim is proved. */
void gfg_judge(json_t *result, const gfg_claim *claim, gfg_circuit circuit);

#endif
