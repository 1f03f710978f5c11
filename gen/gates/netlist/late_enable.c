#include "gates/netlist/late_enable.h"

#include "gates/netlist/counts.h"

/* On an ECP5, an enable of some thousand flip-flops takes as long as four levels of LUTs. */
enum {
    LEAST_FLIP_FLOPS = 1024,
    LEAST_FOR_EACH_OUTPUT = 8,
    MOST_LUT_LEVELS = 4,
    MOST_GATE_LEVELS = 8
};

bool gfg_enable_is_critical(const gfg_netlist *net) {
    const gfg_counts c = gfg_count(net);
    for (int o = 0; o < net->outputs.len; o++)
        if (!net->outputs.at[o].k || !net->outputs.at[o].index)
            return false;
    return c.flip_flops >= GFG_MAX(LEAST_FLIP_FLOPS,
                                   LEAST_FOR_EACH_OUTPUT * net->outputs.len * net->fq->bits) &&
           c.depth <= (net->lut ? MOST_LUT_LEVELS : MOST_GATE_LEVELS);
}

void gfg_make_enable_late(gfg_netlist *net) {
    gfg_ctx *ctx = net->fq->ctx;
    const uint64_t mark = gfg_mark(ctx);
    bool *is_delayed = GFG_NEW(ctx, bool, net->nodes.len);
    int *enabled = GFG_NEW(ctx, int, net->nodes.len); /* By the first such register of each part. */
    gfg_table parts = gfg_table_new(ctx);
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        gfg_node *node = &net->nodes.at[v];
        is_delayed[v] = is_delayed[node->x.index] || is_delayed[node->y.index];
        if (node->op != GFG_REGISTER)
            continue;
        node->always_loads = !is_delayed[v];
        is_delayed[v] = true;
        if (!node->always_loads)
            net->late_enables +=
                enabled[gfg_table_intern(&parts, &node->part, sizeof node->part, v)]++ %
                    gfg_registers_per_enable(net) ==
                0;
    }
    gfg_release(ctx, mark);
}
