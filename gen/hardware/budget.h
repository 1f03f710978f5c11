/* Refusals of a budget. Each names the nearest that can be met. */
#ifndef GFG_HARDWARE_BUDGET_H
#define GFG_HARDWARE_BUDGET_H

#include "hardware/timing.h"

_Noreturn void gfg_reject_depth(gfg_ctx *ctx, int wanted, int least);
_Noreturn void gfg_reject_luts(gfg_ctx *ctx, int wanted, int least);
/* Both rates are in kHz. */
_Noreturn void gfg_reject_clock(gfg_ctx *ctx, int wanted, int highest, const gfg_timing *timing);

#endif
