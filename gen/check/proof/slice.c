#include "check/proof/slice.h"

enum { ZERO, UNUSED, NEEDED };

static uint8_t *find_needed(const gfg_netlist *net, gfg_layout layout, int value) {
    const gfg_node *nodes = net->nodes.at;
    uint8_t *state = GFG_NEW(net->fq->ctx, uint8_t, net->nodes.len);
    for (int v = 0; v < gfg_first_gate(net); v++) {
        const int i = v - gfg_input(net, GFG_PORT_A, 0).index;
        state[v] =
            i < 0 || i >= net->widths[GFG_PORT_A] || i / layout.length % layout.count == value;
    }
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const bool x = nodes[v].x.k && state[nodes[v].x.index],
                   y = nodes[v].y.k && state[nodes[v].y.index];
        state[v] = nodes[v].op == GFG_MUL ? x && y : x || y;
    }
    for (int o = 0; o < net->outputs.len; o++)
        state[net->outputs.at[o].index] = state[net->outputs.at[o].index] ? NEEDED : ZERO;
    for (int v = net->nodes.len - 1; v >= gfg_first_gate(net); v--)
        for (int i = 0; state[v] == NEEDED && i < gfg_arity(&nodes[v]); i++) {
            uint8_t *operand = &state[gfg_operand(&nodes[v], i).index];
            *operand = *operand ? NEEDED : ZERO;
        }
    return state;
}

gfg_netlist gfg_slice(const gfg_netlist *net, gfg_layout layout, int value) {
    const gfg_fq *fq = net->fq;
    const uint8_t *state = find_needed(net, layout, value);
    gfg_netlist out = gfg_netlist_new(net->fq, net->widths);
    gfg_term *map = GFG_NEW(fq->ctx, gfg_term, net->nodes.len);
    for (int v = 0; v < net->nodes.len; v++) {
        if (state[v] != NEEDED)
            continue;
        const gfg_node *node = &net->nodes.at[v];
        const gfg_term x = gfg_times(fq, node->x.k, map[node->x.index]),
                       y = gfg_times(fq, node->y.k, map[node->y.index]);
        map[v] = v < gfg_first_gate(net) ? (gfg_term){v, 1}
                 : x.k && y.k            ? (gfg_term){out.nodes.len, 1}
                 : x.k                   ? x
                                         : y;
        if (x.k && y.k)
            GFG_PUSH(fq->ctx, out.nodes, (gfg_node){x, y, .op = node->op});
    }
    for (int o = 0; o < net->outputs.len; o++)
        GFG_PUSH(fq->ctx, out.outputs,
                 gfg_times(fq, net->outputs.at[o].k, map[net->outputs.at[o].index]));
    return out;
}

bool *gfg_reaches_product(const gfg_netlist *net) {
    bool *reaches = GFG_NEW(net->fq->ctx, bool, net->nodes.len);
    for (int v = net->nodes.len - 1; v >= gfg_first_gate(net); v--) {
        const gfg_node *node = &net->nodes.at[v];
        for (int i = 0; i < gfg_arity(node); i++)
            reaches[gfg_operand(node, i).index] |= reaches[v] || node->op == GFG_MUL;
    }
    return reaches;
}
