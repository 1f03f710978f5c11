/* Which values of a formula have no relation among their digits. */
#ifndef GFG_SPEC_DERIVE_FULL_RANK_H
#define GFG_SPEC_DERIVE_FULL_RANK_H

#include "spec/core.h"

/* For each of these values, whether samples show that no sum of its digits is constant. The field
 * is on tables. */
bool *gfg_have_full_rank(const gfg_core *core, gfg_ints values);

#endif
