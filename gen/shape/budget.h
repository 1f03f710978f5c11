/* Refusals of a budget. Each names the nearest that can be met. */
#ifndef GFG_SHAPE_BUDGET_H
#define GFG_SHAPE_BUDGET_H

#include "base/context.h"

_Noreturn void gfg_reject_depth(gfg_ctx *ctx, int wanted, int least);
/* `least` is 0 if no shape has a count. */
_Noreturn void gfg_reject_luts(gfg_ctx *ctx, int wanted, int least);

#endif
