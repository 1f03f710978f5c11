#include "gates/netlist/pipeline.h"

#include "gates/netlist/copy.h"
#include "gates/netlist/counts.h"
#include "hardware/stages.h"

/* The netlist without its registers, with a value in `flow` for each of its nodes. */
static gfg_netlist as_dataflow(gfg_dataflow *flow, const gfg_netlist *net) {
    gfg_ctx *ctx = net->fq->ctx;
    const gfg_cell_costs costs = gfg_cell_costs_of(net);
    gfg_timed_value *values = GFG_NEW(ctx, gfg_timed_value, net->nodes.len);
    *flow = (gfg_dataflow){ctx, values, .segments = gfg_count(net).latency + 1};
    int *behind = GFG_NEW(ctx, int, net->nodes.len);
    gfg_copy copy = gfg_copy_begin(net);
    while (gfg_copy_next(&copy)) {
        const bool is_register = net->nodes.at[copy.root].op == GFG_REGISTER;
        for (int i = 0; i < copy.cell.leaves.len; i++)
            behind[copy.root] =
                GFG_MAX(behind[copy.root], behind[copy.cell.leaves.at[i]] + is_register);
        if (is_register) {
            copy.map[copy.root] = copy.leaves[0];
            continue;
        }
        gfg_copy_cell(&copy);
        values[copy.map[copy.root]] =
            (gfg_timed_value){.segment = behind[copy.root],
                              .extra = costs.of[net->nodes.at[copy.root].op].units - 1,
                              .is_cell = true};
        for (int i = 0; i < copy.cell.leaves.len; i++)
            GFG_PUSH(ctx, values[copy.leaves[i]].readers, copy.map[copy.root]);
    }
    const gfg_netlist out = gfg_copy_end(&copy);
    for (int o = 0; o < out.outputs.len; o++)
        values[out.outputs.at[o].index].is_output = out.outputs.at[o].index;
    flow->count = out.nodes.len;
    return out;
}

int gfg_stages_within(const gfg_netlist *net, int levels) {
    const uint64_t mark = gfg_mark(net->fq->ctx);
    gfg_dataflow flow;
    as_dataflow(&flow, net);
    const int stages =
        gfg_stages_for(&flow, levels * gfg_cell_costs_of(net).units_in_ten_levels / 10);
    gfg_release(net->fq->ctx, mark);
    return stages;
}

/* The registers go in the part that makes the value. */
static int delayed(gfg_netlist *out, int node, int cycles) {
    const gfg_part reader = out->part;
    out->part = out->nodes.at[node].part;
    for (int i = 0; node && i < cycles; i++)
        node = gfg_register(out, (gfg_term){node, 1}).index;
    out->part = reader;
    return node;
}

gfg_netlist gfg_pipeline(const gfg_netlist *given, int stages, bool late_b) {
    const gfg_counts counts = gfg_count(given);
    if (stages == counts.latency) {
        gfg_netlist same = *given;
        same.stages = stages;
        return same;
    }
    gfg_ctx *ctx = given->fq->ctx;
    gfg_dataflow flow;
    const gfg_netlist flat = as_dataflow(&flow, given), *net = &flat;
    const int b = gfg_input(net, GFG_PORT_B, 0).index;
    for (int i = 0; i < net->widths[GFG_PORT_B]; i++)
        flow.values[b + i].is_late = late_b;
    const int *stage = gfg_assign_stages(&flow, stages);
    gfg_copy copy = gfg_copy_begin(net);
    while (gfg_copy_next(&copy)) {
        for (int i = 0; i < copy.cell.leaves.len; i++)
            copy.leaves[i] =
                delayed(&copy.to, copy.leaves[i], stage[copy.root] - stage[copy.cell.leaves.at[i]]);
        gfg_copy_cell(&copy);
    }
    int *ends = GFG_NEW(ctx, int, net->nodes.len);
    for (const gfg_term *o = net->outputs.at; o < net->outputs.at + net->outputs.len; o++)
        ends[o->index] = delayed(&copy.to, copy.map[o->index], stages - stage[o->index]);
    copy.map = ends;
    copy.to.stages = stages;
    copy.to.b_cycle = late_b ? stage[b] : 0;
    return gfg_copy_end(&copy);
}
