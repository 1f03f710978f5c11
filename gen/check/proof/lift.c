#include "check/proof/lift.h"

gfg_lifted gfg_lift_begin(const gfg_circuit *subject, gfg_fq *fq) {
    int widths[GFG_INPUTS];
    for (int port = 0; port < GFG_INPUTS; port++)
        widths[port] = subject->ports.at[port].bits.len / fq->bits;
    gfg_lifted lifted = {subject, gfg_netlist_new(fq, widths), {0}};
    GFG_PUSH(fq->ctx, lifted.gates, 0);
    for (int port = 0; port < GFG_INPUTS; port++)
        for (ptrdiff_t i = 0; i < widths[port]; i++)
            GFG_PUSH(fq->ctx, lifted.gates, subject->ports.at[port].bits.at[i * fq->bits] >> 1);
    return lifted;
}

void gfg_lift_charge(gfg_lifted *lifted, int gate) {
    while (lifted->gates.len < lifted->netlist.nodes.len)
        GFG_PUSH(lifted->subject->ctx, lifted->gates, gate);
}

/* A gate's value is a node plus a constant, so that inverters make no nodes between XORs. */
typedef struct {
    gfg_term term;
    bool plus_one;
} bit;

static bit bit_of(const bit *bits, gfg_signal signal) {
    return (bit){bits[signal >> 1].term, bits[signal >> 1].plus_one ^ (signal & 1)};
}

static bit sum(gfg_netlist *net, bit x, bit y) {
    return (bit){gfg_add(net, x.term, y.term), x.plus_one ^ y.plus_one};
}

static gfg_term term_of(gfg_netlist *net, bit x) {
    return gfg_add(net, x.term, (gfg_term){0, x.plus_one});
}

static bit product(gfg_netlist *net, bit x, bit y) {
    const gfg_term first = term_of(net, x);
    return (bit){gfg_mul(net, first, term_of(net, y)), false};
}

void gfg_lift_bits(gfg_lifted *lifted) {
    const gfg_circuit *c = lifted->subject;
    gfg_netlist *net = &lifted->netlist;
    bit *bits = GFG_NEW(c->ctx, bit, c->gates.len);
    for (int g = 1; g < c->gates.len; g++) {
        const gfg_gate *gate = &c->gates.at[g];
        bit in[3] = {0};
        for (int i = 0; i < gfg_gate_inputs(gate); i++)
            in[i] = bit_of(bits, gate->in[i]);
        if (gate->kind == GFG_GATE_INPUT)
            bits[g].term = gfg_input(net, (gfg_port)gate->in[0], gate->in[1]);
        else if (gate->kind == GFG_GATE_DELAY)
            bits[g] = (bit){gfg_register(net, in[0].term), in[0].plus_one};
        else if (gate->kind == GFG_GATE_MUX)
            bits[g] = sum(net, in[2], product(net, in[0], sum(net, in[1], in[2])));
        else
            bits[g] = (gate->kind == GFG_GATE_AND ? product : sum)(net, in[0], in[1]);
        gfg_lift_charge(lifted, g);
    }
    const gfg_ints result = c->ports.at[GFG_PORT_C].bits;
    for (int i = 0; i < result.len; i++) {
        const gfg_term term = term_of(net, bit_of(bits, result.at[i]));
        GFG_PUSH(c->ctx, net->outputs, term);
        gfg_lift_charge(lifted, result.at[i] >> 1);
    }
}
