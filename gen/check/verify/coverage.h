/* Operands that turn each condition of a design both ways.
 *
 * A reader that gets a statement wrong hides a fault which only that statement's condition shows,
 * and random operands miss a rare condition. But the reader still builds the condition, even if it
 * drops its effect. So this looks at all gates, whether or not they lead to the result. It aims at
 * each condition, and at every other gate that random operands seldom turn. */
#ifndef GFG_CHECK_VERIFY_COVERAGE_H
#define GFG_CHECK_VERIFY_COVERAGE_H

#include "check/proof/verdict.h"
#include "flow/workspace.h"

typedef struct {
    gfg_signal signal; /* To make high. */
    int frequency;     /* How many of the random operands do. */
    bool is_condition, is_impossible;
    int hits; /* How many of the chosen ones do. */
} gfg_target;

typedef struct {
    gfg_cases cases;
    gfg_circuit *circuit; /* Unrolled, with all gates. */
    GFG_VEC(gfg_target) targets;
} gfg_coverage;

/* With up to `most` cases. */
gfg_coverage gfg_cover(const gfg_claim *claim, const gfg_spec *spec, const gfg_parsed *parsed,
                       const gfg_workspace *w, int most);
/* The source of each condition that no case turns, though some operands may. They can repeat. */
gfg_names gfg_unsettled(const gfg_coverage *coverage);
/* The source of the rarest target that a case meets, or NULL if it meets no rare one. */
const char *gfg_rarest_met(const gfg_coverage *coverage, gfg_case c);

#endif
