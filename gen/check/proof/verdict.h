/* From a parsed design to "proved", "wrong" or "not proved". */
#ifndef GFG_CHECK_PROOF_VERDICT_H
#define GFG_CHECK_PROOF_VERDICT_H

#include "check/proof/claim.h"
#include "check/proof/finding.h"
#include "check/proof/lift.h"
#include "check/proof/words.h"

/* Those that take a parsed design reject one whose ports do not fit the claim. */

gfg_finding gfg_judge(const gfg_claim *claim, const gfg_parsed *parsed);
/* For a circuit whose ports fit a generated core. Its parts are kept, as cells of the kind that is
 * their number. Without any, so are these cells of a base field above F_2. */
gfg_finding gfg_judge_kept(const gfg_claim *claim, gfg_circuit *elaborated, gfg_cell_table cells);
/* The same for one whose arithmetic is kept, and these tables. */
gfg_finding gfg_judge_words(const gfg_claim *claim, const gfg_circuit *elaborated,
                            gfg_word_tables tables);

/* The way in which a claim is proved without trying its inputs. */
typedef struct {
    const char *method;    /* As verify reports it. */
    const char *condition; /* On the operands, or NULL. */
    /* The proof on the design's own modules, or NULL for one that needs only gates. */
    gfg_finding (*by_modules)(const gfg_claim *claim, const gfg_parsed *parsed);
} gfg_prover;

const gfg_prover *gfg_prover_of(const gfg_claim *claim);
/* What gfg_judge judges, in plain gates. */
gfg_circuit *gfg_subject_of(const gfg_claim *claim, const gfg_parsed *parsed);
/* That subject for a masked core, with an obstacle if the design has gates that it does not show.
 */
gfg_finding gfg_masked_subject(const gfg_claim *claim, const gfg_parsed *parsed);

#endif
