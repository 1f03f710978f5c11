#include "hardware/budget.h"

#include "hardware/delay.h"

void gfg_reject_depth(gfg_ctx *ctx, int wanted, int least) {
    gfg_reject(ctx,
               "--max-depth %d cannot be met: the shallowest circuit that gfgen finds has %d "
               "levels.\nUse --max-depth %d, or divide it into stages with --levels %d.",
               wanted, least, least, wanted);
}

void gfg_reject_luts(gfg_ctx *ctx, int wanted, int least) {
    gfg_reject(ctx,
               "--max-luts %d cannot be met: the smallest core that gfgen finds needs up to "
               "%d.\nUse --max-luts %d.",
               wanted, least, least);
}

void gfg_reject_clock(gfg_ctx *ctx, int wanted, int highest, const gfg_timing *timing) {
    gfg_reject(
        ctx,
        "--mhz %s cannot be met: the fastest pipeline that gfgen finds is expected to reach %s "
        "MHz.\nUse --mhz %s.%s",
        gfg_in_mhz(ctx, wanted), gfg_in_mhz(ctx, highest), gfg_in_mhz(ctx, highest),
        timing->handshake->go && timing->interval == 1
            ? " Without an enable, --handshake valid may reach more."
            : "");
}
