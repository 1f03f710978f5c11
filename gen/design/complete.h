/* The last steps of any design, once its logic is chosen. */
#ifndef GFG_DESIGN_COMPLETE_H
#define GFG_DESIGN_COMPLETE_H

#include "design/design.h"

/* Unifies the LUTs and places the registers, unless the stages would be over the limit. */
void gfg_complete(gfg_design *design);
/* Rejects such a design, and decides how the enable reaches the registers. */
void gfg_settle_timing(gfg_design *design);
/* Fails if the design's proof did. */
void gfg_require_proof(gfg_ctx *ctx, bool proved);

#endif
