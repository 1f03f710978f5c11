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
        if (!net->outputs.at[o].k)
            return false;
    return c.flip_flops >= GFG_MAX(LEAST_FLIP_FLOPS,
                                   LEAST_FOR_EACH_OUTPUT * net->outputs.len * net->fq->bits) &&
           c.depth <= (net->lut ? MOST_LUT_LEVELS : MOST_GATE_LEVELS);
}

static int part_index(gfg_part part) {
    return (part.role * GFG_MAX_LANES + part.lane) * GFG_MAX_TERMS + part.term;
}

void gfg_make_enable_late(gfg_netlist *net) {
    gfg_ctx *ctx = net->fq->ctx;
    const uint64_t mark = gfg_mark(ctx);
    bool *is_delayed = GFG_NEW(ctx, bool, net->nodes.len);
    int *enabled = GFG_NEW(ctx, int, part_index((gfg_part){.role = GFG_ROLES}));
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        gfg_node *node = &net->nodes.at[v];
        is_delayed[v] = is_delayed[node->x.index] || is_delayed[node->y.index];
        if (node->op != GFG_REGISTER)
            continue;
        node->always_loads = !is_delayed[v];
        is_delayed[v] = true;
        if (!node->always_loads)
            net->late_enables +=
                enabled[part_index(node->part)]++ % gfg_registers_per_enable(net) == 0;
    }
    gfg_release(ctx, mark);
}
