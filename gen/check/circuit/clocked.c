#include "check/circuit/clocked.h"

gfg_ints gfg_port_signals(const gfg_circuit *circuit, const char *name) {
    const int port = gfg_circuit_port_find(circuit, name);
    return port < 0 ? (gfg_ints){0} : circuit->ports.at[port].bits;
}

static bool is_padding(const gfg_conditions *c, gfg_port port, int bit) {
    return c->padding[port] && bit % (c->digit_bits + c->padding[port]) >= c->digit_bits;
}

static void drop_padding(gfg_circuit *c, const gfg_conditions *conditions, gfg_port port) {
    gfg_ints *bits = &c->ports.at[gfg_circuit_port_find(c, gfg_data_port(conditions, port))].bits;
    gfg_signal any = GFG_LOW;
    int kept = 0;
    for (int i = 0; i < bits->len; i++)
        if (!is_padding(conditions, port, i))
            bits->at[kept++] = bits->at[i];
        else if (port == GFG_PORT_C)
            any = gfg_or(c, any, bits->at[i]);
    bits->len = kept;
    for (int i = 0; i < kept; i++)
        bits->at[i] = gfg_or(c, bits->at[i], any);
}

gfg_circuit *gfg_simplify(const gfg_circuit *elaborated, const gfg_conditions *conditions,
                          bool all_gates) {
    const uint64_t mark = gfg_mark(elaborated->ctx);
    const gfg_rebuilder r =
        gfg_rebuilder_new(elaborated, gfg_cone(elaborated, gfg_roots(elaborated, all_gates), true));
    gfg_rebuild_inputs(&r);
    for (int g = 1; g < r.to->gates.len; g++)
        r.to->gates.at[g].doubtful = true;
    for (int k = 0; k < conditions->list.len; k++) {
        const gfg_condition *tie = &conditions->list.at[k];
        const gfg_ints bits = gfg_port_signals(elaborated, tie->port);
        for (int i = 0; tie->duty == GFG_TIE && i < bits.len; i++)
            r.map[bits.at[i] >> 1] = gfg_condition_bit(tie, i);
    }
    for (gfg_port port = 0; port < (int)GFG_OPERANDS; port++) {
        const gfg_ints bits = gfg_port_signals(elaborated, gfg_data_port(conditions, port));
        for (int i = 0; i < bits.len; i++)
            if (is_padding(conditions, port, i))
                r.map[bits.at[i] >> 1] = GFG_LOW;
    }
    gfg_ints registers = {0};
    for (int i = 0; i < r.order.len; i++) {
        const int g = r.order.at[i];
        if (elaborated->gates.at[g].kind != GFG_GATE_REGISTER)
            continue;
        GFG_PUSH(r.to->ctx, registers, g);
        gfg_rebuild_at(&r, g);
        r.map[g] = gfg_gate_add(r.to, elaborated->gates.at[g]);
    }
    gfg_rebuild(&r);
    for (int i = 0; i < registers.len; i++) {
        gfg_gate *reg = &r.to->gates.at[r.map[registers.at[i]] >> 1];
        reg->in[0] = gfg_rebuilt(&r, reg->in[0]);
        reg->in[1] = gfg_rebuilt(&r, reg->in[1]);
    }
    gfg_rebuild_outputs(&r);
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        if (conditions->padding[port])
            drop_padding(r.to, conditions, port);
    if (all_gates)
        gfg_rebuild_conditions(&r);
    gfg_release_between(r.to->ctx, mark, r.mark);
    gfg_circuit_check(r.to);
    return r.to;
}

gfg_rebuilder gfg_subject_begin(const gfg_circuit *circuit, gfg_ints order,
                                const gfg_interface *face, const gfg_conditions *conditions,
                                gfg_cause cause) {
    const gfg_rebuilder r = gfg_rebuilder_new(circuit, order);
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        gfg_circuit_port_add(r.to, gfg_port_names[port], face->widths[port], port == GFG_PORT_C);
    for (int port = 0; port < GFG_INPUTS; port++) {
        const gfg_ints own = r.to->ports.at[port].bits,
                       theirs =
                           gfg_port_signals(circuit, gfg_data_port(conditions, (gfg_port)port));
        for (int i = 0; i < own.len; i++) {
            r.map[theirs.at[i] >> 1] = own.at[i];
            r.to->gates.at[own.at[i] >> 1].origin = gfg_gate_of(circuit, theirs.at[i])->origin;
        }
    }
    for (int i = 0; i < order.len; i++)
        if (circuit->gates.at[order.at[i]].kind == GFG_GATE_INPUT && !r.map[order.at[i]])
            r.map[order.at[i]] = gfg_rebuild_unknown(&r, order.at[i], cause);
    return r;
}

bool gfg_is_clocked_by(gfg_signal others[3], const gfg_circuit *circuit, const gfg_gate *reg,
                       gfg_ints clock) {
    bool found = false;
    for (int i = 0; i < 3; i++) {
        const gfg_signal trigger = gfg_gate_of(circuit, reg->in[1])->in[i];
        const bool is_clock = clock.len == 1 && trigger == clock.at[0];
        others[i] = is_clock ? GFG_LOW : trigger;
        found |= is_clock;
    }
    return found;
}

bool gfg_is_plain_register(const gfg_circuit *c, gfg_signal signal) {
    const gfg_gate *reg = gfg_gate_of(c, signal);
    gfg_signal others[3];
    return !(signal & 1) && reg->kind == GFG_GATE_REGISTER &&
           gfg_is_clocked_by(others, c, reg, gfg_port_signals(c, "clk")) &&
           !(others[0] | others[1] | others[2]);
}

gfg_loading gfg_loading_of(const gfg_circuit *c, int index) {
    const gfg_signal next = c->gates.at[index].in[0];
    const gfg_gate *mux = gfg_gate_of(c, next);
    for (int kept = 1; kept <= 2 && mux->kind == GFG_GATE_MUX && !(next & 1); kept++)
        if (mux->in[kept] == 2 * index)
            return (gfg_loading){mux->in[0] ^ (kept == 1), mux->in[3 - kept]};
    return (gfg_loading){GFG_HIGH, next};
}

bool *gfg_data_gates(const gfg_circuit *c) {
    bool *is_data = GFG_NEW(c->ctx, bool, c->gates.len);
    for (int port = 0; port < GFG_INPUTS; port++) {
        const gfg_ints bits = gfg_port_signals(c, gfg_port_names[port]);
        for (int i = 0; i < bits.len; i++)
            is_data[bits.at[i] >> 1] = true;
    }
    for (bool grew = true; grew;) {
        grew = false;
        for (int g = 1; g < c->gates.len; g++) {
            const gfg_gate *gate = &c->gates.at[g];
            for (int i = 0;
                 i < (gate->kind == GFG_GATE_REGISTER ? 2 : gfg_gate_inputs(gate)) && !is_data[g];
                 i++)
                grew |= is_data[g] = is_data[gate->in[i] >> 1];
        }
    }
    return is_data;
}
