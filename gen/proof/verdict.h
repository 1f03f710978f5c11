/* From a parsed design to "proved", "wrong" or "not proved". */
#ifndef GFG_PROOF_VERDICT_H
#define GFG_PROOF_VERDICT_H

#include "circuit/conditions.h"
#include "circuit/elaborate.h"
#include "proof/cases.h"
#include "proof/proof.h"

/* That a module is a certain core. */
typedef struct {
    gfg_core core; /* Its name is the module's. */
    gfg_conditions conditions;
    /* It has gfgen's own ports, cells and timing. The conditions then serve only a simulator. */
    bool is_generated;
} gfg_claim;

typedef struct {
    gfg_verdict verdict;
    bool tried_all;             /* Proved by trying every input. */
    gfg_obstacle obstacle;      /* Not proved. */
    bool is_unknown;            /* Not proved, since an unknown value may reach the result. */
    gfg_case witness;           /* Wrong. */
    const gfg_circuit *subject; /* As gfg_subject_of gives it, or NULL if that was not needed. */
} gfg_finding;

/* Each of these rejects a design whose ports do not fit the claim. */

gfg_finding gfg_judge(const gfg_claim *claim, const gfg_parsed *parsed);
/* What gfg_judge judges, in plain gates. */
gfg_circuit *gfg_subject_of(const gfg_claim *claim, const gfg_parsed *parsed);
/* That subject for a masked core, with an obstacle if the design has gates that it does not show.
 */
gfg_finding gfg_masked_subject(const gfg_claim *claim, const gfg_parsed *parsed);

#endif
