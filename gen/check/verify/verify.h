/* Proves Verilog on disk: Yosys parses it, check/proof/verdict.h judges it, and other tools
 * confirm. */
#ifndef GFG_CHECK_VERIFY_VERIFY_H
#define GFG_CHECK_VERIFY_VERIFY_H

#include "base/json.h"
#include "check/proof/verdict.h"
#include "check/verify/parse.h"

typedef struct {
    gfg_claim claim;
    gfg_project project;
    gfg_reader reader;
    const char *folder;          /* The one that gfgen wrote, or NULL. */
    gfg_names checksums;         /* Of each of its files as gfgen wrote it, or NULL. */
    const gfg_interface *stored; /* Its core's. The claim may be about a wrapper around that. */
    int seconds;                 /* For each run of a reader, or 0 to suit the design. */
    bool probing;                /* Also run the check of check/proof/probing.h. */
} gfg_verification;

/* For the design of a manifest. */
gfg_verification gfg_verification_of(const char *folder, const gfg_claim *claim);
/* Fills `result`. Fails, after that, unless the circuit is proved. */
void gfg_verify(json_t *result, const gfg_verification *verification);

#endif
