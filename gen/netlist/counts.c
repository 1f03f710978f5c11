#include "netlist/counts.h"

static int64_t gate_area(const gfg_fq *fq, const gfg_counts *c) {
    const int k = fq->digit_bits, e = fq->e;
    const int digit_add = fq->p == 2 ? 1 : fq->p == 3 ? 7 : 12 * k;
    const int digit_mul = fq->p == 2 ? 1 : fq->p == 3 ? 6 : 16 * k * k;
    const int mul = e * e * digit_mul + (e * e - 1) * digit_add;
    const int scale = fq->p > 3 ? mul / 2 : e * (e - 1) * digit_add / 2;
    return (int64_t)c->additions * e * digit_add + (int64_t)c->products * mul +
           (int64_t)c->scalings * scale + (int64_t)2 * c->flip_flops;
}

gfg_counts gfg_count(const gfg_netlist *net) {
    gfg_ctx *ctx = net->fq->ctx;
    const uint64_t mark = gfg_mark(ctx);
    struct timing {
        int gates, cells, stage;
    } *at = GFG_NEW(ctx, struct timing, net->nodes.len);
    gfg_counts c = {0};
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        const struct timing x = at[node->x.index], y = at[node->y.index];
        if (node->op == GFG_REGISTER) {
            at[v].stage = x.stage + 1;
            c.latency = GFG_MAX(c.latency, at[v].stage);
            c.flip_flops += net->fq->bits;
            continue;
        }
        at[v] =
            (struct timing){GFG_MAX(x.gates, y.gates) + 1, GFG_MAX(x.cells, y.cells) + !node->inner,
                            GFG_MAX(x.stage, y.stage)};
        c.gate_depth = GFG_MAX(c.gate_depth, at[v].gates);
        c.depth = GFG_MAX(c.depth, at[v].cells);
        c.stage_depths[at[v].stage] = GFG_MAX(c.stage_depths[at[v].stage], at[v].cells);
        c.products += node->op == GFG_MUL;
        c.scalings += node->op == GFG_SCALE;
        c.additions += node->op == GFG_ADD;
        c.step_additions[node->step] += node->op == GFG_ADD;
        c.luts += net->lut && !node->inner ? net->fq->bits : 0;
    }
    if (net->late_enables) {
        const int width = net->outputs.len * net->fq->bits;
        c.flip_flops += width + net->late_enables;
        c.luts += net->lut ? width : 0;
    }
    c.area = net->lut ? c.luts + c.flip_flops / 2 : gate_area(net->fq, &c);
    gfg_release(ctx, mark);
    return c;
}
