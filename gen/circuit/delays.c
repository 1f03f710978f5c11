#include <string.h>

#include "circuit/clocked.h"

enum { NO_ENABLE_YET = -1, CONSTANT = -1 };

/* Turns a register into a delay of what it loads, or else into an unknown value. */
static void convert(gfg_circuit *c, int index, const gfg_core *core, gfg_signal *enable) {
    gfg_gate *reg = &c->gates.at[index];
    const gfg_gate *mux = gfg_gate_of(c, reg->in[0]);
    gfg_signal others[3], loaded = reg->in[0], own_enable = GFG_HIGH;
    const bool clocked = gfg_is_clocked_by(others, c, reg, gfg_port_signals(c, "clk")) &&
                         !(others[0] | others[1] | others[2]);
    for (int kept = 1; kept <= 2 && mux->kind == GFG_GATE_MUX && !(reg->in[0] & 1); kept++)
        if (mux->in[kept] == 2 * index) {
            own_enable = mux->in[0] ^ (kept == 1);
            loaded = mux->in[3 - kept];
        }
    if (*enable == NO_ENABLE_YET && own_enable != GFG_HIGH)
        *enable = own_enable;
    const bool is_delay = gfg_core_latency(core) && clocked && own_enable == *enable;
    reg->kind = is_delay ? GFG_GATE_DELAY : GFG_GATE_UNKNOWN;
    reg->in[0] = is_delay                  ? loaded
                 : !gfg_core_latency(core) ? GFG_CAUSE_NO_CLOCK
                 : !clocked                ? GFG_CAUSE_OTHER_CLOCK
                                           : GFG_CAUSE_OTHER_ENABLE;
    reg->in[1] = 0;
}

/* Converts only the registers of the data path: those that the roots reach by what is loaded. */
static gfg_signal convert_all(gfg_circuit *c, gfg_ints roots, const gfg_core *core) {
    gfg_signal enable = core->timing.handshake->enable ? NO_ENABLE_YET : GFG_HIGH;
    const uint64_t mark = gfg_mark(c->ctx);
    bool *seen = GFG_NEW(c->ctx, bool, c->gates.len);
    gfg_ints waiting = {0};
    for (int i = 0; i < roots.len; i++)
        GFG_PUSH(c->ctx, waiting, roots.at[i]);
    while (waiting.len) {
        const int g = waiting.at[--waiting.len] >> 1;
        if (seen[g])
            continue;
        seen[g] = true;
        if (c->gates.at[g].kind == GFG_GATE_REGISTER)
            convert(c, g, core, &enable);
        for (int i = 0; i < gfg_gate_inputs(&c->gates.at[g]); i++)
            GFG_PUSH(c->ctx, waiting, c->gates.at[g].in[i]);
    }
    gfg_release(c->ctx, mark);
    return enable == NO_ENABLE_YET ? GFG_HIGH : enable;
}

static gfg_obstacle check_latency(const gfg_circuit *subject, int latency) {
    const gfg_ints result = subject->ports.at[GFG_PORT_C].bits,
                   order = gfg_cone(subject, result, false);
    int *delay = gfg_filled(subject->ctx, subject->gates.len, CONSTANT);
    for (int k = 0; k < order.len; k++) {
        const int g = order.at[k];
        const gfg_gate *gate = &subject->gates.at[g];
        delay[g] = gate->kind == GFG_GATE_INPUT ? 0 : CONSTANT;
        for (int i = 0; i < gfg_gate_inputs(gate); i++) {
            const int own = delay[gate->in[i] >> 1];
            if (own != CONSTANT && delay[g] != CONSTANT && own != delay[g])
                return gfg_obstacle_at(subject, g,
                                       "joins paths with different numbers of registers");
            delay[g] = GFG_MAX(delay[g], own);
        }
        if (gate->kind == GFG_GATE_DELAY && delay[g]++ == CONSTANT)
            return gfg_obstacle_at(subject, g, "is a register that no operand reaches");
    }
    for (int i = 0; i < result.len; i++) {
        const int found = delay[result.at[i] >> 1];
        if (found != CONSTANT && found != latency)
            return gfg_obstacle_at(subject, result.at[i] >> 1,
                                   gfg_format(subject->ctx,
                                              "has the latency %d, and the manifest says %d: its "
                                              "paths have the wrong numbers of registers",
                                              found, latency));
    }
    return (gfg_obstacle){0};
}

/* In a masked pipeline: the gates that some data reaches, but for those that only make a register
 * hold. The handshake's gates see no share. */
static gfg_ints data_gates(const gfg_circuit *c, const gfg_conditions *conditions) {
    bool *is_data = GFG_NEW(c->ctx, bool, c->gates.len),
         *holds = GFG_NEW(c->ctx, bool, c->gates.len);
    for (int port = 0; port < GFG_INPUTS; port++) {
        const gfg_ints bits = gfg_port_signals(c, gfg_data_port(conditions, (gfg_port)port));
        for (int i = 0; i < bits.len; i++)
            is_data[bits.at[i] >> 1] = true;
    }
    for (bool grew = true; grew;) {
        grew = false;
        for (int g = 1; g < c->gates.len; g++) {
            const gfg_gate *gate = &c->gates.at[g],
                           *next =
                               gfg_gate_of(c, gate->kind == GFG_GATE_REGISTER ? gate->in[0] : 0);
            if (next->kind == GFG_GATE_MUX && (next->in[1] == 2 * g || next->in[2] == 2 * g))
                holds[gate->in[0] >> 1] = true;
            for (int i = 0;
                 i < (gate->kind == GFG_GATE_REGISTER ? 2 : gfg_gate_inputs(gate)) && !is_data[g];
                 i++)
                grew |= is_data[g] = is_data[gate->in[i] >> 1];
        }
    }
    gfg_ints roots = {0};
    const gfg_ints all = gfg_roots(c, true);
    for (int i = 0; i < all.len; i++)
        if (is_data[all.at[i] >> 1] && !holds[all.at[i] >> 1])
            GFG_PUSH(c->ctx, roots, all.at[i]);
    return roots;
}

gfg_delayed gfg_as_delays(const gfg_circuit *circuit, const gfg_core *core,
                          const gfg_conditions *conditions) {
    gfg_circuit copy = *circuit;
    copy.gates.at = memcpy(GFG_NEW(copy.ctx, gfg_gate, copy.gates.len), copy.gates.at,
                           (size_t)copy.gates.len * sizeof(gfg_gate));
    const gfg_ints result = gfg_port_signals(circuit, gfg_data_port(conditions, GFG_PORT_C));
    gfg_ints roots = !gfg_core_masked(core) ? (gfg_ints){0}
                     : core->timing.stages  ? data_gates(circuit, conditions)
                                            : gfg_roots(circuit, true);
    for (int i = 0; i < result.len; i++)
        GFG_PUSH(circuit->ctx, roots, result.at[i]);
    gfg_delayed out = {.enable = convert_all(&copy, roots, core)};
    const gfg_rebuilder r = gfg_subject_begin(&copy, gfg_cone(&copy, roots, false), core,
                                              conditions, GFG_CAUSE_NOT_OPERAND);
    gfg_rebuild(&r);
    for (int i = 0; i < result.len; i++)
        r.to->ports.at[GFG_PORT_C].bits.at[i] = gfg_rebuilt(&r, result.at[i]);
    out.subject = r.to;
    out.timing = check_latency(r.to, gfg_core_latency(core));
    return out;
}
