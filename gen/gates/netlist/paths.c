#include "gates/netlist/paths.h"

#include "gates/netlist/cell_cost.h"

static int *count_readers(const gfg_netlist *net) {
    int *readers = GFG_NEW(net->fq->ctx, int, net->nodes.len);
    gfg_cell cell = {0};
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        if (net->nodes.at[v].inner)
            continue;
        gfg_cell_of(&cell, net, v);
        for (int i = 0; i < cell.leaves.len; i++)
            readers[cell.leaves.at[i]] += net->nodes.at[v].op == GFG_REGISTER ? 1 : net->fq->bits;
    }
    for (int o = 0; o < net->outputs.len; o++)
        readers[net->outputs.at[o].index]++;
    return readers;
}

/* A cell's time holds the wire from its operands. A LUT needs none to a flip-flop that alone reads
 * it, since the two share a logic cell. */
int gfg_netlist_path(const gfg_netlist *net, const gfg_pace *pace) {
    gfg_ctx *ctx = net->fq->ctx;
    const uint64_t mark = gfg_mark(ctx);
    const gfg_cell_costs costs = gfg_cell_costs_of(net);
    const int *readers = count_readers(net), level = gfg_logic_delay(pace, 1),
              usual_wire = level - pace->of.lut;
    int *arrival = GFG_NEW(ctx, int, net->nodes.len), longest = 0; /* At its readers. */
    for (int v = 1; v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        const bool is_logic = gfg_arity(node) && node->op != GFG_REGISTER;
        int ready = is_logic ? GFG_MAX(arrival[node->x.index], arrival[node->y.index]) : 0;
        if (is_logic && !node->inner)
            ready += level * costs.of[node->op].units * 10 / costs.units_in_ten_levels - usual_wire;
        arrival[v] = ready + (node->inner ? 0 : gfg_wire_delay(pace, readers[v]));
        longest = GFG_MAX(longest, readers[v] > 1 ? arrival[v] : ready);
    }
    gfg_release(ctx, mark);
    return longest;
}
