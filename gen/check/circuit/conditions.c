#include "check/circuit/conditions.h"

gfg_conditions gfg_own_conditions(const gfg_interface *face) {
    const gfg_timing *timing = &face->timing;
    gfg_bits high = {0};
    GFG_PUSH(face->ctx, high, 1);
    const gfg_condition controls[] = {{"clk", GFG_CLOCK, high},     {"rst", GFG_RESET, high},
                                      {"rst_n", GFG_RESET, {0}},    {"in_valid", GFG_START, high},
                                      {"out_ready", GFG_TIE, high}, {"ce", GFG_TIE, high}};
    const gfg_terminals ports = gfg_ports_of(face);
    gfg_conditions out = {.latency = timing->latency,
                          timing->wait,
                          timing->b_cycle,
                          .any_data = timing->interval > 1};
    for (int p = 0; p < ports.len; p++)
        for (int i = 0; i < GFG_LENGTH(controls); i++)
            if (gfg_equal(ports.at[p].name, controls[i].port))
                GFG_PUSH(face->ctx, out.list, controls[i]);
    return out;
}
