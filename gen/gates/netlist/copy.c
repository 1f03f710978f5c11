#include "gates/netlist/copy.h"

gfg_copy gfg_copy_begin(const gfg_netlist *from) {
    gfg_copy copy = {.from = from,
                     .to = *from,
                     .map = GFG_NEW(from->fq->ctx, int, from->nodes.len),
                     .root = gfg_first_gate(from) - 1};
    const gfg_netlist empty = gfg_netlist_new(from->fq, from->widths);
    copy.to.nodes = empty.nodes;
    copy.to.outputs = empty.outputs;
    copy.to.known = empty.known;
    copy.to.partners = NULL;
    for (int v = 0; v <= copy.root; v++) {
        copy.to.nodes.at[v] = from->nodes.at[v];
        copy.map[v] = v;
    }
    return copy;
}

bool gfg_copy_next(gfg_copy *copy) {
    const gfg_netlist *from = copy->from;
    do
        if (++copy->root >= from->nodes.len)
            return false;
    while (from->nodes.at[copy->root].inner);
    gfg_cell_of(&copy->cell, from, copy->root);
    for (int i = 0; i < copy->cell.leaves.len; i++)
        copy->leaves[i] = copy->map[copy->cell.leaves.at[i]];
    copy->to.part = from->nodes.at[copy->root].part;
    return true;
}

static int operand_in_copy(const gfg_copy *copy, int operand) {
    const int pin = gfg_ints_find(copy->cell.leaves, operand);
    return pin >= 0 ? copy->leaves[pin] : copy->map[operand];
}

void gfg_copy_cell(gfg_copy *copy) {
    for (int i = 0; i < copy->cell.nodes.len; i++) {
        gfg_node node = copy->from->nodes.at[copy->cell.nodes.at[i]];
        node.x.index = operand_in_copy(copy, node.x.index);
        node.y.index = operand_in_copy(copy, node.y.index);
        node.part = copy->to.part;
        copy->map[copy->cell.nodes.at[i]] = copy->to.nodes.len;
        GFG_PUSH(copy->to.fq->ctx, copy->to.nodes, node);
    }
}

gfg_netlist gfg_copy_end(gfg_copy *copy) {
    const gfg_terms outputs = copy->from->outputs;
    for (int o = 0; o < outputs.len; o++)
        GFG_PUSH(copy->to.fq->ctx, copy->to.outputs,
                 (gfg_term){copy->map[outputs.at[o].index], outputs.at[o].k});
    gfg_netlist_check(&copy->to);
    return copy->to;
}
