#include "shape/budget.h"

void gfg_reject_depth(gfg_ctx *ctx, int wanted, int least) {
    gfg_reject(ctx,
               "--max-depth %d cannot be met: the shallowest circuit that gfgen finds has %d "
               "levels.\nUse --max-depth %d, or divide it into stages with --levels %d.",
               wanted, least, least, wanted);
}

void gfg_reject_luts(gfg_ctx *ctx, int wanted, int least) {
    if (!least)
        gfg_reject(
            ctx,
            "--max-luts needs a count of LUTs, and gfgen has none for this core: it packs neither "
            "a large base field nor the control of a wide inverter.\nChoose a shape, and count it "
            "with gfgen synth.");
    gfg_reject(ctx,
               "--max-luts %d cannot be met: the smallest core that gfgen finds needs up to "
               "%d.\nUse --max-luts %d.",
               wanted, least, least);
}
