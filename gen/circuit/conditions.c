#include "circuit/conditions.h"

gfg_conditions gfg_own_conditions(const gfg_core *core) {
    static const gfg_condition controls[] = {{"clk", GFG_CLOCK, {0}},
                                             {"rst", GFG_RESET, {0}},
                                             {"in_valid", GFG_START, {0}},
                                             {"out_ready", GFG_TIE, {0}},
                                             {"ce", GFG_TIE, {0}}};
    gfg_ctx *ctx = core->field.fq->ctx;
    gfg_conditions out = {.latency = gfg_core_latency(core), .any_data = core->timing.digit};
    gfg_bits high = {0};
    GFG_PUSH(ctx, high, 1);
    for (int i = 0; i < GFG_LENGTH(controls); i++)
        if (i ? gfg_handshake_has(core->timing.handshake, controls[i].port) : out.latency)
            GFG_PUSH(ctx, out.list, (gfg_condition){controls[i].port, controls[i].duty, high});
    return out;
}
