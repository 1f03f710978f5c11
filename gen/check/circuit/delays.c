#include <string.h>

#include "check/circuit/clocked.h"

enum { NO_ENABLE_YET = -1, CONSTANT = -1 };

/* The registers of a stream may follow its enable a cycle late: see gates/netlist/late_enable.h. */
typedef struct {
    gfg_circuit *c;
    const gfg_timing *timing;
    gfg_signal enable;
    bool is_late;
    bool *always_loads; /* By gate, if it is late. */
} converter;

/* Whether a signal is what the enable was a cycle ago. */
static bool is_late_enable(const converter *k, gfg_signal signal) {
    return gfg_is_plain_register(k->c, signal) && gfg_gate_of(k->c, signal)->in[0] == k->enable;
}

/* Replaces each bit of the result by what it is while the stream moves. Any other time, it must
 * come from a register that kept that. */
static gfg_obstacle bypass_hold(converter *k, gfg_ints result) {
    const gfg_gate *first = gfg_gate_of(k->c, result.at[0]);
    k->is_late = k->timing->handshake->has_ready && !k->timing->b_cycle &&
                 first->kind == GFG_GATE_MUX && gfg_is_plain_register(k->c, first->in[0]);
    if (!k->is_late)
        return (gfg_obstacle){0};
    k->enable = gfg_gate_of(k->c, first->in[0])->in[0];
    k->always_loads = GFG_NEW(k->c->ctx, bool, k->c->gates.len);
    gfg_obstacle obstacle = {0};
    for (int i = 0; i < result.len; i++) {
        const gfg_gate *mux = gfg_gate_of(k->c, result.at[i]);
        const bool chooses = mux->kind == GFG_GATE_MUX && !(result.at[i] & 1);
        const gfg_loading kept = chooses && gfg_is_plain_register(k->c, mux->in[2])
                                     ? gfg_loading_of(k->c, mux->in[2] >> 1)
                                     : (gfg_loading){0};
        if (!obstacle.wire && !(is_late_enable(k, kept.enable) && is_late_enable(k, mux->in[0]) &&
                                kept.value == mux->in[1]))
            obstacle = gfg_obstacle_at(k->c, result.at[i] >> 1,
                                       "is a bit of the result that is not kept during a stall");
        if (chooses)
            result.at[i] = mux->in[1];
    }
    return obstacle;
}

/* Turns a register into a delay of what it loads, or else into an unknown value. */
static void convert(converter *k, int index) {
    const gfg_loading own = gfg_loading_of(k->c, index);
    const bool clocked = gfg_is_plain_register(k->c, 2 * index);
    if (k->enable == NO_ENABLE_YET && own.enable != GFG_HIGH)
        k->enable = own.enable;
    if (k->is_late)
        k->always_loads[index] = own.enable == GFG_HIGH;
    const bool moves_along = k->is_late ? own.enable == GFG_HIGH || is_late_enable(k, own.enable)
                                        : own.enable == k->enable;
    const bool is_delay = k->timing->latency && clocked && moves_along;
    gfg_gate *reg = &k->c->gates.at[index];
    reg->kind = is_delay ? GFG_GATE_DELAY : GFG_GATE_UNKNOWN;
    reg->in[0] = is_delay              ? own.value
                 : !k->timing->latency ? GFG_CAUSE_NO_CLOCK
                 : !clocked            ? GFG_CAUSE_OTHER_CLOCK
                                       : GFG_CAUSE_OTHER_ENABLE;
    reg->in[1] = 0;
}

/* Converts only the registers of the data path: those that the roots reach by what is loaded. */
static void convert_all(converter *k, gfg_ints roots) {
    gfg_circuit *c = k->c;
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
            convert(k, g);
        for (int i = 0; i < gfg_gate_inputs(&c->gates.at[g]); i++)
            GFG_PUSH(c->ctx, waiting, c->gates.at[g].in[i]);
    }
    gfg_release(c->ctx, mark);
}

/* `always_loads` is NULL, or must mark exactly the first register of each path. */
static gfg_obstacle check_latency(const gfg_circuit *subject, gfg_ints result,
                                  const gfg_timing *timing, const bool *always_loads) {
    const int latency = timing->latency, b = gfg_circuit_port_find(subject, "b");
    const gfg_ints order = gfg_cone(subject, result, false);
    int *delay = gfg_filled(subject->ctx, subject->gates.len, CONSTANT);
    for (int k = 0; k < order.len; k++) {
        const int g = order.at[k];
        const gfg_gate *gate = &subject->gates.at[g];
        delay[g] = gate->kind != GFG_GATE_INPUT ? CONSTANT : gate->in[0] == b ? timing->b_cycle : 0;
        for (int i = 0; i < gfg_gate_inputs(gate); i++) {
            const int own = delay[gate->in[i] >> 1];
            if (own != CONSTANT && delay[g] != CONSTANT && own != delay[g])
                return gfg_obstacle_at(subject, g,
                                       "joins paths with different numbers of registers");
            delay[g] = GFG_MAX(delay[g], own);
        }
        if (gate->kind != GFG_GATE_DELAY)
            continue;
        if (delay[g]++ == CONSTANT)
            return gfg_obstacle_at(subject, g, "is a register that no operand reaches");
        if (always_loads && always_loads[g] != (delay[g] == 1))
            return gfg_obstacle_at(
                subject, g,
                always_loads[g] ? "is a register that has no enable"
                                : "is in the first stage, and has the enable of the later ones");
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
static gfg_ints data_gates(const gfg_circuit *c) {
    const bool *is_data = gfg_data_gates(c);
    bool *holds = GFG_NEW(c->ctx, bool, c->gates.len);
    for (int g = 1; g < c->gates.len; g++)
        if (c->gates.at[g].kind == GFG_GATE_REGISTER && gfg_loading_of(c, g).enable != GFG_HIGH)
            holds[c->gates.at[g].in[0] >> 1] = true;
    gfg_ints roots = {0};
    const gfg_ints all = gfg_roots(c, true);
    for (int i = 0; i < all.len; i++)
        if (is_data[all.at[i] >> 1] && !holds[all.at[i] >> 1])
            GFG_PUSH(c->ctx, roots, all.at[i]);
    return roots;
}

gfg_delayed gfg_as_delays(const gfg_circuit *circuit, const gfg_interface *face,
                          const gfg_conditions *conditions) {
    const gfg_timing *timing = &face->timing;
    gfg_circuit copy = *circuit;
    bool has_registers = false;
    for (int g = 1; g < copy.gates.len; g++)
        has_registers |= copy.gates.at[g].kind == GFG_GATE_REGISTER;
    if (has_registers)
        copy.gates.at = memcpy(GFG_NEW(copy.ctx, gfg_gate, copy.gates.len), copy.gates.at,
                               (size_t)copy.gates.len * sizeof(gfg_gate));
    const gfg_ints port = gfg_port_signals(circuit, gfg_data_port(conditions, GFG_PORT_C)),
                   result = gfg_word(copy.ctx, port.len, GFG_LOW);
    memcpy(result.at, port.at, (size_t)port.len * sizeof *port.at);
    converter k = {&copy, timing, .enable = timing->handshake->go ? NO_ENABLE_YET : GFG_HIGH};
    gfg_delayed out = {.timing = bypass_hold(&k, result)};
    gfg_ints roots = face->shares == 1                         ? (gfg_ints){0}
                     : timing->handshake->name || timing->user ? data_gates(circuit)
                                                               : gfg_roots(circuit, true);
    for (int i = 0; i < result.len; i++)
        GFG_PUSH(circuit->ctx, roots, result.at[i]);
    convert_all(&k, roots);
    out.enable = k.enable == NO_ENABLE_YET ? GFG_HIGH : k.enable;
    /* Before the rebuild, in which two delays of one signal become one and may cancel. */
    const uint64_t mark = gfg_mark(copy.ctx);
    if (!out.timing.wire)
        out.timing = check_latency(&copy, result, timing, k.always_loads);
    if (!out.timing.wire)
        gfg_release(copy.ctx, mark);
    const uint64_t later = gfg_mark(copy.ctx);
    const gfg_rebuilder r = gfg_subject_begin(&copy, gfg_cone(&copy, roots, false), face,
                                              conditions, GFG_CAUSE_NOT_OPERAND);
    gfg_rebuild(&r);
    for (int i = 0; i < result.len; i++)
        r.to->ports.at[GFG_PORT_C].bits.at[i] = gfg_rebuilt(&r, result.at[i]);
    gfg_release_between(copy.ctx, later, r.mark);
    out.subject = r.to;
    return out;
}
