#include "core/timing.h"

#include "base/text.h"

const gfg_handshake gfg_no_handshake = {0};

const gfg_handshake gfg_stream = {
    .name = "stream",
    .ports = {[GFG_WITH_CLOCK] = {{"rst", false}},
              [GFG_WITH_OPERANDS] = {{"in_valid", false}, {"in_ready", true}},
              [GFG_WITH_RESULT] = {{"out_valid", true}, {"out_ready", false}}},
    .shell = "stream",
    .enable = "advance",
    .remark = "The handshake follows the AXI4-Stream rules. rst is synchronous and active high.",
};

const gfg_handshake gfg_valid = {
    .name = "valid",
    .ports = {[GFG_WITH_CLOCK] = {{"rst", false}},
              [GFG_WITH_OPERANDS] = {{"in_valid", false}},
              [GFG_WITH_RESULT] = {{"out_valid", true}}},
    .shell = "valid",
    .remark = "It never stalls: out_valid is in_valid, as late as the result. rst is synchronous "
              "and active high.",
};

const gfg_handshake gfg_enable = {
    .name = "enable",
    .ports = {[GFG_WITH_CLOCK] = {{"ce", false}}},
    .enable = "ce",
    .remark = "Every register holds while ce is low.",
};

const gfg_handshake *gfg_handshake_named(const char *name) {
    static const gfg_handshake *const all[] = {&gfg_stream, &gfg_valid, &gfg_enable};
    for (int i = 0; i < GFG_LENGTH(all); i++)
        if (gfg_equal(all[i]->name, name))
            return all[i];
    return NULL;
}

bool gfg_handshake_has(const gfg_handshake *handshake, const char *port) {
    for (int group = 0; group < GFG_CONTROL_GROUPS; group++)
        for (const gfg_control_port *own = handshake->ports[group]; own->name; own++)
            if (gfg_equal(own->name, port))
                return true;
    return false;
}

gfg_timing gfg_timing_of(int stages) {
    return (gfg_timing){stages ? &gfg_stream : &gfg_no_handshake, .stages = stages};
}

gfg_timing gfg_serial_timing(int digit) {
    return (gfg_timing){&gfg_stream, .digit = digit};
}

const char *gfg_shell_of(const gfg_timing *timing) {
    return timing->cycles ? "schedule" : timing->digit ? "serial" : timing->handshake->shell;
}
