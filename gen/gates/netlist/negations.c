#include "gates/netlist/negations.h"

#include <string.h>

#include "gates/netlist/copy.h"

static bool is_sum(const gfg_netlist *net, int v) {
    const gfg_node *node = &net->nodes.at[v];
    return node->op == GFG_ADD && !node->inner && !net->nodes.at[node->x.index].inner;
}

static bool *find_flips(const gfg_netlist *net) {
    bool *flips = GFG_NEW(net->fq->ctx, bool, net->nodes.len);
    const gfg_node *nodes = net->nodes.at;
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++)
        if (is_sum(net, v) && !nodes[v].y.index)
            flips[nodes[v].x.index] =
                is_sum(net, nodes[v].x.index) && nodes[nodes[v].x.index].y.index;
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++)
        for (int i = 0; i < gfg_arity(&nodes[v]); i++) {
            const int operand = gfg_operand(&nodes[v], i).index;
            flips[operand] &=
                is_sum(net, v) && !memcmp(&nodes[v].part, &nodes[operand].part, sizeof(gfg_part));
        }
    for (int o = 0; o < net->outputs.len; o++)
        flips[net->outputs.at[o].index] = false;
    return flips;
}

gfg_netlist gfg_absorb_negations(const gfg_netlist *net) {
    const bool *flips = find_flips(net);
    gfg_copy copy = gfg_copy_begin(net);
    while (gfg_copy_next(&copy)) {
        const gfg_node *node = &net->nodes.at[copy.root];
        if (!is_sum(net, copy.root) ||
            flips[copy.root] == (flips[node->x.index] != flips[node->y.index])) {
            gfg_copy_cell(&copy);
            continue;
        }
        copy.to.step = node->step;
        copy.map[copy.root] =
            !node->y.index ? copy.leaves[0]
                           : gfg_any_gate(&copy.to, GFG_XNOR_GATE, (gfg_term){copy.leaves[0], 1},
                                          (gfg_term){copy.leaves[1], 1})
                                 .index;
        copy.to.nodes.at[copy.map[copy.root]].coordinate = node->coordinate;
    }
    return gfg_copy_end(&copy);
}
