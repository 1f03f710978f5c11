#include "core/timing.h"

static const gfg_handshake none = {.driver = "tb_combinational.v"};

static const gfg_handshake stream = {
    .ports = {[GFG_WITH_CLOCK] = {{"rst", false}},
              [GFG_WITH_OPERANDS] = {{"in_valid", false}, {"in_ready", true}},
              [GFG_WITH_RESULT] = {{"out_valid", true}, {"out_ready", false}}},
    .shell = "stream",
    .driver = "tb_stream.v",
    .remark = "The handshake follows the AXI4-Stream rules. rst is synchronous and active high.",
};

gfg_timing gfg_timing_of(int stages) {
    return (gfg_timing){stages ? &stream : &none, stages, false};
}
