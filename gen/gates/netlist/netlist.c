#include "gates/netlist/netlist.h"

#include <string.h>

gfg_netlist gfg_netlist_new(gfg_fq *fq, const int widths[GFG_INPUTS]) {
    gfg_netlist net = {.fq = fq, .shares = 1, .known = gfg_table_new(fq->ctx)};
    memcpy(net.widths, widths, sizeof net.widths);
    GFG_PUSH(fq->ctx, net.nodes, (gfg_node){.op = GFG_ONE});
    for (int port = 0; port < GFG_INPUTS; port++)
        for (int i = 0; i < net.widths[port]; i++)
            GFG_PUSH(fq->ctx, net.nodes, (gfg_node){.op = GFG_INPUT});
    return net;
}

void gfg_set_fabric(gfg_netlist *net, int lut) {
    net->fabric = lut;
    net->lut = 2 * net->fq->bits <= lut ? lut : 0;
}

gfg_term gfg_input(const gfg_netlist *net, gfg_port port, int index) {
    for (int p = 0; p < (int)port; p++)
        index += net->widths[p];
    return (gfg_term){1 + index, 1};
}

gfg_term *gfg_port_inputs(const gfg_netlist *net, gfg_port port) {
    gfg_term *inputs = GFG_NEW(net->fq->ctx, gfg_term, net->widths[port]);
    for (int i = 0; i < net->widths[port]; i++)
        inputs[i] = gfg_input(net, port, i);
    return inputs;
}

static int make(gfg_netlist *net, gfg_op op, gfg_term x, gfg_term y) {
    const int key[] = {(int)op << 16 | x.k << 8 | y.k, x.index, y.index};
    const int index = gfg_table_intern(&net->known, key, sizeof key, net->nodes.len);
    if (index == net->nodes.len)
        GFG_PUSH(net->fq->ctx, net->nodes,
                 (gfg_node){x, y, (uint8_t)op, (uint8_t)net->step, .part = net->part});
    return index;
}

static gfg_term with_scale_applied(gfg_netlist *net, gfg_term signal) {
    if (net->fq->q <= 3 || signal.k <= 1 || !signal.index)
        return signal;
    return (gfg_term){make(net, GFG_SCALE, signal, (gfg_term){0}), 1};
}

gfg_term gfg_add(gfg_netlist *net, gfg_term x, gfg_term y) {
    if (!x.k || !y.k)
        return x.k ? x : y;
    if (x.index == y.index)
        return (gfg_term){x.index, net->fq->add[x.k][y.k]};
    if (!x.index || (y.index && x.index > y.index))
        return gfg_add(net, y, x);
    const gfg_term other = with_scale_applied(net, gfg_times(net->fq, net->fq->inv[x.k], y));
    return (gfg_term){make(net, GFG_ADD, (gfg_term){x.index, 1}, other), x.k};
}

gfg_term gfg_mul(gfg_netlist *net, gfg_term x, gfg_term y) {
    if (x.index > y.index)
        return gfg_mul(net, y, x);
    if (!x.k || !y.k || x.index == 0 || (x.index == y.index && net->fq->q == 2))
        return gfg_times(net->fq, x.k, y);
    return (gfg_term){make(net, GFG_MUL, (gfg_term){x.index, 1}, (gfg_term){y.index, 1}),
                      net->fq->mul[x.k][y.k]};
}

gfg_term gfg_register(gfg_netlist *net, gfg_term x) {
    return x.k ? (gfg_term){make(net, GFG_REGISTER, (gfg_term){x.index, 1}, (gfg_term){0}), x.k}
               : x;
}

void gfg_output(gfg_netlist *net, gfg_term signal) {
    signal = with_scale_applied(net, signal);
    /* The scaling may exist already, inside a LUT. */
    net->nodes.at[signal.index].inner = false;
    GFG_PUSH(net->fq->ctx, net->outputs, signal);
}

/* Appends a copy of `node` whose operands are renumbered by `map`, and returns its index. */
static int renumbered(gfg_netlist *net, gfg_node node, const int *map) {
    node.x.index = map[node.x.index];
    node.y.index = map[node.y.index];
    GFG_PUSH(net->fq->ctx, net->nodes, node);
    return net->nodes.len - 1;
}

void gfg_prune(gfg_netlist *net) {
    const int count = net->nodes.len, first = gfg_first_gate(net);
    int *map = GFG_NEW(net->fq->ctx, int, count);
    for (int o = 0; o < net->outputs.len; o++)
        map[net->outputs.at[o].index] = 1;
    for (int v = count - 1; v >= first; v--)
        if (map[v])
            map[net->nodes.at[v].x.index] = map[net->nodes.at[v].y.index] = 1;
    net->nodes.len = first;
    for (int v = 0; v < count; v++)
        if (v < first || map[v])
            map[v] = v < first ? v : renumbered(net, net->nodes.at[v], map);
    for (int o = 0; o < net->outputs.len; o++)
        net->outputs.at[o].index = map[net->outputs.at[o].index];
    gfg_netlist_check(net);
}

int gfg_ints_find(gfg_ints list, int value) {
    for (int i = 0; i < list.len; i++)
        if (list.at[i] == value)
            return i;
    return -1;
}

static void visit(gfg_cell *cell, const gfg_netlist *net, int v) {
    const gfg_node *node = &net->nodes.at[v];
    for (int i = 0; i < gfg_arity(node); i++) {
        const int operand = gfg_operand(node, i).index;
        if (operand && !net->nodes.at[operand].inner && gfg_ints_find(cell->leaves, operand) < 0)
            GFG_PUSH(net->fq->ctx, cell->leaves, operand);
        else if (net->nodes.at[operand].inner && gfg_ints_find(cell->nodes, operand) < 0)
            visit(cell, net, operand);
    }
    GFG_PUSH(net->fq->ctx, cell->nodes, v);
}

void gfg_cell_of(gfg_cell *cell, const gfg_netlist *net, int root) {
    cell->nodes.len = cell->leaves.len = 0;
    visit(cell, net, root);
}

static gfg_term pushed(gfg_netlist *net, gfg_op op, gfg_term x, gfg_term y, bool inner) {
    GFG_PUSH(net->fq->ctx, net->nodes,
             (gfg_node){x, y, (uint8_t)op, (uint8_t)net->step, net->part, .inner = inner});
    return (gfg_term){net->nodes.len - 1, 1};
}

/* x AND NOT y is x y + x, and x OR y is that plus y. */
gfg_term gfg_any_gate(gfg_netlist *net, gfg_gate_form kind, gfg_term x, gfg_term y) {
    if (kind <= GFG_AND_GATE)
        return (kind == GFG_XOR_GATE ? gfg_add : gfg_mul)(net, x, y);
    if (kind == GFG_XNOR_GATE)
        return pushed(net, GFG_ADD, pushed(net, GFG_ADD, x, y, true), (gfg_term){0, 1}, false);
    const gfg_term without_y =
        pushed(net, GFG_ADD, pushed(net, GFG_MUL, x, y, true), x, kind == GFG_OR_GATE);
    return kind == GFG_OR_GATE ? pushed(net, GFG_ADD, without_y, y, false) : without_y;
}

gfg_gate_form gfg_gate_at(const gfg_netlist *net, int root, int reads[2]) {
    const gfg_node *node = &net->nodes.at[root];
    int sums = 0;
    for (; net->nodes.at[node->x.index].inner; sums++)
        node = &net->nodes.at[node->x.index];
    reads[0] = node->x.index;
    reads[1] = node->y.index;
    return sums && node->op == GFG_ADD ? GFG_XNOR_GATE
           : sums == 2                 ? GFG_OR_GATE
           : sums                      ? GFG_AND_NOT_GATE
           : node->op == GFG_MUL       ? GFG_AND_GATE
                                       : GFG_XOR_GATE;
}

int *gfg_input_stages(const gfg_netlist *net) {
    int *stages = GFG_NEW(net->fq->ctx, int, net->nodes.len);
    for (int i = 0; i < net->widths[GFG_PORT_B]; i++)
        stages[gfg_input(net, GFG_PORT_B, i).index] = net->b_cycle;
    return stages;
}

int gfg_netlist_check(const gfg_netlist *net) {
    gfg_ctx *ctx = net->fq->ctx;
    const uint64_t mark = gfg_mark(ctx);
    int *delay = gfg_input_stages(net);
    gfg_cell cell = {0};
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        GFG_ASSERT(ctx, node->x.index < v && node->y.index < v && node->x.k);
        GFG_ASSERT(ctx, !node->y.index || delay[node->x.index] == delay[node->y.index]);
        delay[v] = delay[node->x.index] + (node->op == GFG_REGISTER);
        if (!node->inner)
            gfg_cell_of(&cell, net, v);
        GFG_ASSERT(ctx, cell.leaves.len <= (net->lut ? net->lut / net->fq->bits : 2));
    }
    int latency = net->stages;
    for (int o = 0; o < net->outputs.len; o++)
        latency = net->outputs.at[o].index && net->outputs.at[o].k ? delay[net->outputs.at[o].index]
                                                                   : latency;
    for (const gfg_term *o = net->outputs.at; o < net->outputs.at + net->outputs.len; o++)
        GFG_ASSERT(ctx, !net->nodes.at[o->index].inner &&
                            (!o->k || !o->index || delay[o->index] == latency));
    gfg_release(ctx, mark);
    return latency;
}
