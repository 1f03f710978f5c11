/* What each coefficient of a core's result must be congruent to, as a linear form. */
#ifndef GFG_CHECK_PROOF_WANTED_H
#define GFG_CHECK_PROOF_WANTED_H

#include "check/proof/relations.h"
#include "spec/core.h"

/* The variables of its products are below this. */
enum { GFG_WANTED_VARIABLES = 1 << 24 };

/* `inputs` has the variable of each coefficient on the buses. A coefficient of the derivation is a
 * variable of its own, or a form in earlier ones, as the relations have it. */
const gfg_quadratic *gfg_wanted_forms(gfg_relations *r, const gfg_core *core,
                                      const gfg_derivation *d, const int64_t *inputs);

#endif
