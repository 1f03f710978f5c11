#include "gates/netlist/counts.h"

static void add_sizes(gfg_counts *c, const gfg_netlist *net) {
    const gfg_cell_costs costs = gfg_cell_costs_of(net);
    const int64_t size = (int64_t)c->additions * costs.of[GFG_ADD].size +
                         (int64_t)c->products * costs.of[GFG_MUL].size +
                         (int64_t)c->scalings * costs.of[GFG_SCALE].size;
    c->rough_luts =
        gfg_is_left_to_synthesis(net) ? (int)GFG_MIN((size + 99) / 100, INT32_MAX / 2) : c->luts;
    c->area = net->lut || net->fabric ? c->rough_luts + c->flip_flops / 2
                                      : size + (int64_t)GFG_FLIP_FLOP_GATES * c->flip_flops;
}

gfg_counts gfg_count(const gfg_netlist *net) {
    gfg_ctx *ctx = net->fq->ctx;
    const uint64_t mark = gfg_mark(ctx);
    struct timing {
        int gates, cells;
    } *at = GFG_NEW(ctx, struct timing, net->nodes.len);
    int *stage = gfg_input_stages(net);
    gfg_counts c = {0};
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        const struct timing x = at[node->x.index], y = at[node->y.index];
        stage[v] = stage[node->x.index] + (node->op == GFG_REGISTER);
        if (node->op == GFG_REGISTER) {
            c.latency = GFG_MAX(c.latency, stage[v]);
            c.flip_flops += net->fq->bits;
            continue;
        }
        const bool joins_gate = !net->lut && net->nodes.at[node->x.index].inner,
                   is_addition = node->op == GFG_ADD && !joins_gate;
        at[v] = (struct timing){GFG_MAX(x.gates, y.gates) + !joins_gate,
                                GFG_MAX(x.cells, y.cells) + !node->inner};
        c.gate_depth = GFG_MAX(c.gate_depth, at[v].gates);
        c.depth = GFG_MAX(c.depth, at[v].cells);
        c.stage_depths[stage[v]] = GFG_MAX(c.stage_depths[stage[v]], at[v].cells);
        c.products += node->op == GFG_MUL;
        c.scalings += node->op == GFG_SCALE;
        c.additions += is_addition;
        c.step_additions[node->step] += is_addition;
        c.luts += net->lut && !node->inner ? net->fq->bits : 0;
        c.luts -= net->partners && net->partners[v] > v;
    }
    c.flip_flops += net->late_enables;
    /* The multiplexers that keep its result. */
    c.luts += net->late_enables && net->lut ? net->outputs.len * net->fq->bits : 0;
    add_sizes(&c, net);
    gfg_release(ctx, mark);
    return c;
}

void gfg_add_counts(gfg_counts *sum, const gfg_counts *part, int copies) {
    sum->products += copies * part->products;
    sum->additions += copies * part->additions;
    sum->scalings += copies * part->scalings;
    sum->luts += copies * part->luts;
    sum->rough_luts += copies * part->rough_luts;
    sum->flip_flops += copies * part->flip_flops;
    for (int step = 0; step < GFG_STEP_COUNT; step++)
        sum->step_additions[step] += copies * part->step_additions[step];
    sum->depth = GFG_MAX(sum->depth, part->depth);
    sum->gate_depth = GFG_MAX(sum->gate_depth, part->gate_depth);
}
