/* The last steps of any design, once its logic is chosen. */
#ifndef GFG_SEARCH_COMPLETE_H
#define GFG_SEARCH_COMPLETE_H

#include "search/design.h"
#include "spec/obligation.h"

/* Packs and unifies the LUTs of a netlist that goes beside the main one, if it has any. */
gfg_netlist gfg_finish_luts(const gfg_netlist *net);
/* Unifies the LUTs and places the registers, unless the stages would be over the limit. */
void gfg_complete(gfg_design *design);
/* Rejects such a design. Otherwise decides how the enable reaches the registers, sets the claim,
 * and fails unless that is proved. `obligation` is that of its core, or NULL for an inverter. */
void gfg_conclude(gfg_design *design, const gfg_obligation *obligation);

/* prove.c: that last step alone. Any parts are proved already. */
void gfg_prove_design(const gfg_design *design, const gfg_obligation *obligation);

#endif
