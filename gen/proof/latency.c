#include "proof/latency.h"

int gfg_latency(const gfg_netlist *net, int *culprit) {
    enum { CONSTANT = -1 };
    int *delay = GFG_NEW(net->fq->ctx, int, net->nodes.len), latency = CONSTANT;
    delay[0] = CONSTANT;
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        const int x = delay[node->x.index], y = delay[node->y.index];
        *culprit = v;
        if ((x != y && x != CONSTANT && y != CONSTANT) ||
            (node->op == GFG_REGISTER && x == CONSTANT))
            return -1;
        delay[v] = GFG_MAX(x, y) + (node->op == GFG_REGISTER);
    }
    for (int o = 0; o < net->outputs.len; o++) {
        *culprit = net->outputs.at[o].index;
        if (!net->outputs.at[o].k || delay[*culprit] == CONSTANT)
            continue;
        if (latency != CONSTANT && delay[*culprit] != latency)
            return -1;
        latency = delay[*culprit];
    }
    return GFG_MAX(latency, 0);
}
