#include "circuit/conditions.h"

gfg_conditions gfg_own_conditions(const gfg_interface *face) {
    static const gfg_condition controls[] = {{"clk", GFG_CLOCK, {0}},
                                             {"rst", GFG_RESET, {0}},
                                             {"in_valid", GFG_START, {0}},
                                             {"out_ready", GFG_TIE, {0}},
                                             {"ce", GFG_TIE, {0}}};
    const gfg_terminals ports = gfg_ports_of(face);
    gfg_conditions out = {.latency = face->timing.latency, .any_data = face->timing.interval > 1};
    gfg_bits high = {0};
    GFG_PUSH(face->ctx, high, 1);
    for (int p = 0; p < ports.len; p++)
        for (int i = 0; i < GFG_LENGTH(controls); i++)
            if (gfg_equal(ports.at[p].name, controls[i].port))
                GFG_PUSH(face->ctx, out.list,
                         (gfg_condition){controls[i].port, controls[i].duty, high});
    return out;
}
