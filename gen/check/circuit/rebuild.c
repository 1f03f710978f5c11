#include "check/circuit/rebuild.h"

#include <string.h>

enum { NOT_YET = -1 };

/* Depth first, on a stack of its own, since a user's circuit can be very deep. */
gfg_ints gfg_cone(const gfg_circuit *circuit, gfg_ints roots, bool all_cycles) {
    gfg_ctx *ctx = circuit->ctx;
    gfg_ints order = {0}, stack = {0}, waiting = {0};
    GFG_RESERVE(ctx, order, 1);
    const uint64_t mark = gfg_mark(ctx);
    uint8_t *visits = GFG_NEW(ctx, uint8_t, circuit->gates.len); /* 1, plus the inputs followed. */
    for (int i = roots.len - 1; i >= 0; i--)
        GFG_PUSH(ctx, waiting, roots.at[i]);
    while (waiting.len || stack.len) {
        const int top = stack.len ? stack.at[stack.len - 1] : 0;
        const gfg_gate *gate = &circuit->gates.at[top];
        if (stack.len && visits[top] > gfg_gate_inputs(gate)) {
            GFG_PUSH(ctx, order, top);
            stack.len--;
            for (int i = 0; i < 2 && all_cycles && gate->kind == GFG_GATE_REGISTER; i++)
                GFG_PUSH(ctx, waiting, gate->in[i]);
            continue;
        }
        const int next = (stack.len ? gate->in[visits[top]++ - 1] : waiting.at[--waiting.len]) >> 1;
        if (next && !visits[next]) {
            visits[next] = 1;
            GFG_PUSH(ctx, stack, next);
        }
    }
    gfg_release(ctx, mark);
    return order;
}

gfg_rebuilder gfg_rebuilder_new(const gfg_circuit *from, gfg_ints order) {
    gfg_signal *map = GFG_NEW(from->ctx, gfg_signal, from->gates.len);
    const uint64_t mark = gfg_mark(from->ctx);
    return (gfg_rebuilder){from, gfg_circuit_new(from->ctx, from), order, .map = map, .mark = mark};
}

void gfg_rebuild_at(const gfg_rebuilder *r, int gate) {
    r->to->origin = r->from->elaborated ? r->from->gates.at[gate].origin : gate;
}

gfg_signal gfg_rebuild_unknown(const gfg_rebuilder *r, int gate, gfg_cause cause) {
    gfg_rebuild_at(r, gate);
    return gfg_unknown(r->to, cause);
}

/* A loop is cut where it closes. What is known with an unknown there holds for any value. */
static gfg_signal rebuilt_gate(const gfg_rebuilder *r, int index) {
    const gfg_gate *gate = &r->from->gates.at[index];
    int in[3] = {gate->in[0], gate->in[1], gate->in[2]};
    for (int i = 0; i < gfg_gate_inputs(gate); i++)
        in[i] = r->map[in[i] >> 1] == NOT_YET ? gfg_rebuild_unknown(r, in[i] >> 1, GFG_CAUSE_LOOP)
                                              : gfg_rebuilt(r, in[i]);
    gfg_rebuild_at(r, index);
    switch (gate->kind) {
    case GFG_GATE_UNKNOWN:
        return gfg_unknown(r->to, (gfg_cause)in[0]);
    case GFG_GATE_WIRE:
        return in[1] + in[2] == 1
                   ? in[0]
                   : gfg_unknown(r->to, in[1] + in[2] ? GFG_CAUSE_CONTESTED : GFG_CAUSE_UNDRIVEN);
    case GFG_GATE_DOUBT:
        return in[0] <= GFG_HIGH ? in[0] : gfg_unknown(r->to, (gfg_cause)in[1]);
    case GFG_GATE_AND:
        return gfg_and(r->to, in[0], in[1]);
    case GFG_GATE_XOR:
        return gfg_xor(r->to, in[0], in[1]);
    case GFG_GATE_MUX:
        return gfg_mux(r->to, in[0], in[1], in[2]);
    default:
        return gfg_gate_get(r->to, gate->kind, in[0], in[1], in[2]);
    }
}

static bool is_given(const gfg_gate *gate) {
    return gate->kind == GFG_GATE_INPUT || gate->kind == GFG_GATE_REGISTER;
}

static bool is_as_before(const gfg_rebuilder *r, int index) {
    const gfg_gate *gate = &r->from->gates.at[index];
    bool is_same = r->before && r->before[index] != NOT_YET;
    for (int i = 0; is_same && i < gfg_gate_inputs(gate); i++)
        is_same = r->map[gate->in[i] >> 1] == r->before[gate->in[i] >> 1];
    return is_same;
}

void gfg_rebuild(const gfg_rebuilder *r) {
    gfg_poll(r->from->ctx);
    for (int i = 0; i < r->order.len; i++)
        if (!is_given(&r->from->gates.at[r->order.at[i]]))
            r->map[r->order.at[i]] = NOT_YET;
    for (const int *g = r->order.at; g < r->order.at + r->order.len; g++)
        if (!is_given(&r->from->gates.at[*g]))
            r->map[*g] = is_as_before(r, *g) ? r->before[*g] : rebuilt_gate(r, *g);
    if (r->before)
        memcpy(r->before, r->map, (size_t)r->from->gates.len * sizeof *r->map);
}

void gfg_rebuild_repeatedly(gfg_rebuilder *r) {
    r->before = gfg_filled(r->from->ctx, r->from->gates.len, NOT_YET);
}

void gfg_rebuild_inputs(const gfg_rebuilder *r) {
    for (int p = 0; p < r->from->ports.len; p++) {
        const gfg_circuit_port *port = &r->from->ports.at[p];
        const gfg_ints bits =
            gfg_circuit_port_add(r->to, port->name, port->bits.len, port->is_output);
        for (int i = 0; i < bits.len && !port->is_output; i++) {
            gfg_rebuild_at(r, port->bits.at[i] >> 1);
            r->to->gates.at[bits.at[i] >> 1].origin = r->to->origin;
            r->map[port->bits.at[i] >> 1] = bits.at[i];
        }
    }
}

void gfg_rebuild_outputs(const gfg_rebuilder *r) {
    for (int p = 0; p < r->from->ports.len; p++)
        for (int i = 0; r->from->ports.at[p].is_output && i < r->from->ports.at[p].bits.len; i++)
            r->to->ports.at[p].bits.at[i] = gfg_rebuilt(r, r->from->ports.at[p].bits.at[i]);
}

void gfg_rebuild_conditions(const gfg_rebuilder *r) {
    for (int i = 0; i < r->from->conditions.len; i++) {
        const gfg_signal condition = gfg_rebuilt(r, r->from->conditions.at[i]);
        if (condition > GFG_HIGH && !gfg_is_unknown(r->to, condition))
            GFG_PUSH(r->to->ctx, r->to->conditions, condition);
    }
}

static bool is_hardware(const gfg_gate *gate) {
    if (gate->kind == GFG_GATE_UNKNOWN)
        return gate->in[0] == GFG_CAUSE_BLACK_BOX;
    return gate->kind >= GFG_GATE_REGISTER && gate->kind != GFG_GATE_WIRE &&
           gate->kind != GFG_GATE_DOUBT && gate->kind != GFG_GATE_BUNDLE;
}

gfg_ints gfg_roots(const gfg_circuit *circuit, bool all_gates) {
    gfg_ints roots = {0};
    for (int p = 0; p < circuit->ports.len; p++)
        for (int i = 0; circuit->ports.at[p].is_output && i < circuit->ports.at[p].bits.len; i++)
            GFG_PUSH(circuit->ctx, roots, circuit->ports.at[p].bits.at[i]);
    for (int g = 0; all_gates && g < circuit->gates.len; g++)
        if (is_hardware(&circuit->gates.at[g]))
            GFG_PUSH(circuit->ctx, roots, 2 * g);
    for (int i = 0; all_gates && i < circuit->conditions.len; i++)
        GFG_PUSH(circuit->ctx, roots, circuit->conditions.at[i]);
    return roots;
}

gfg_circuit *gfg_pruned(const gfg_circuit *circuit) {
    const gfg_rebuilder r =
        gfg_rebuilder_new(circuit, gfg_cone(circuit, gfg_roots(circuit, false), false));
    gfg_rebuild_inputs(&r);
    gfg_rebuild(&r);
    gfg_rebuild_outputs(&r);
    gfg_circuit_check(r.to);
    return r.to;
}
