/* What a proof must show: the operation's result where each operand is one power of x. */
#ifndef GFG_SPEC_OBLIGATION_H
#define GFG_SPEC_OBLIGATION_H

#include "spec/layout.h"

typedef struct {
    /* Column i + j is the result on x^i and x^j, in the core's basis. Without b, j is 0. */
    gfg_mat results;
} gfg_obligation;

/* Every value in it comes from the operation's definition on FLINT. */
gfg_obligation gfg_obligation_of(const gfg_core *core);
/* For a core on integers, entry i n + j is the result on coefficients i and j of its own basis.
 * Without b, entry i is that on coefficient i. */
const gfg_element *gfg_results_on_units(const gfg_core *core);

#endif
