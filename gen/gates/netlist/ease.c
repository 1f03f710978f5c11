#include "gates/netlist/ease.h"

#include "gates/linear/lifetimes.h"
#include "gates/netlist/copy.h"
#include "gates/netlist/counts.h"
#include "gates/netlist/lut.h"

/* Above so many cells, the moves no longer grow. */
enum { MOVES_FOR_A_CELL = 60, FULL_EFFORT_CELLS = 12000 };

static bool is_sum(const gfg_netlist *net, const gfg_cell *cell) {
    for (int i = 0; i < cell->nodes.len; i++)
        if (net->nodes.at[cell->nodes.at[i]].op != GFG_ADD)
            return false;
    return cell->nodes.len + 1 == cell->leaves.len;
}

/* `index` gets the cell that each node is, or that it is a delayed copy of. */
static gfg_timed_cells timed_cells_of(int *index, const gfg_netlist *net,
                                      const gfg_counts *counts) {
    gfg_ctx *ctx = net->fq->ctx;
    gfg_timed_cells out = {ctx, .pins = net->lut, net->stages, counts->depth + 1,
                           counts->stage_depths};
    int *times = gfg_input_stages(net);
    gfg_table groups = gfg_table_new(ctx);
    gfg_cell cell = {0};
    for (int v = 0, group_count = 0; v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        if (node->inner)
            continue;
        if (node->op == GFG_REGISTER) {
            index[v] = index[node->x.index];
            times[v] = (times[node->x.index] / out.period + 1) * out.period;
            continue;
        }
        gfg_timed_cell own = {.time = times[v] * out.period, .origin = v};
        if (gfg_arity(node)) {
            gfg_cell_of(&cell, net, v);
            for (; own.count < cell.leaves.len; own.count++) {
                own.reads[own.count] = index[cell.leaves.at[own.count]];
                own.time = GFG_MAX(own.time, times[cell.leaves.at[own.count]] + 1);
            }
            own.is_sum = is_sum(net, &cell);
            own.group = gfg_table_intern(&groups, &node->part, sizeof node->part, group_count);
            group_count += own.group == group_count;
        }
        times[v] = own.time;
        index[v] = out.cells.len;
        GFG_PUSH(ctx, out.cells, own);
    }
    for (int o = 0; o < net->outputs.len; o++)
        out.cells.at[index[net->outputs.at[o].index]].is_output = true;
    return out;
}

/* Returns its root. Two cells that it reads may have become one. */
static int append_sum(gfg_netlist *out, gfg_node model, const int *reads, int count) {
    int root = reads[0];
    for (int i = 1; i < count; i++) {
        model.x = (gfg_term){root, 1};
        model.y = (gfg_term){reads[i], 1};
        model.inner = i + 1 < count;
        root = out->nodes.len;
        GFG_PUSH(out->fq->ctx, out->nodes, model);
    }
    return root;
}

gfg_netlist gfg_ease_registers(const gfg_netlist *pipeline, int effort) {
    gfg_ctx *ctx = pipeline->fq->ctx;
    const gfg_counts counts = gfg_count(pipeline);
    int *index = GFG_NEW(ctx, int, pipeline->nodes.len);
    gfg_timed_cells timed = timed_cells_of(index, pipeline, &counts);
    gfg_shorten_lifetimes(&timed, (int64_t)effort * MOVES_FOR_A_CELL *
                                      GFG_MIN(timed.cells.len, FULL_EFFORT_CELLS));
    const int count = timed.cells.len;
    int *roots = GFG_NEW(ctx, int, count), *times = GFG_NEW(ctx, int, count);
    for (int i = 0; i < count; i++) {
        times[i] = timed.cells.at[i].time;
        roots[i] = timed.cells.at[i].origin;
    }
    const int *order = gfg_order_by(ctx, times, count);
    gfg_copy copy = gfg_copy_begin(pipeline);
    for (int i = 0; i < count; i++) {
        const gfg_timed_cell *cell = &timed.cells.at[order[i]];
        if (!cell->count)
            continue;
        for (int k = 0; k < cell->count; k++)
            copy.leaves[k] = roots[cell->reads[k]];
        copy.to.part = pipeline->nodes.at[cell->origin].part;
        if (!cell->is_sum) {
            gfg_cell_of(&copy.cell, pipeline, cell->origin);
            gfg_copy_cell(&copy);
        }
        roots[order[i]] = cell->is_sum ? append_sum(&copy.to, pipeline->nodes.at[cell->origin],
                                                    copy.leaves, cell->count)
                                       : copy.map[cell->origin];
    }
    for (int o = 0; o < pipeline->outputs.len; o++)
        copy.map[pipeline->outputs.at[o].index] = roots[index[pipeline->outputs.at[o].index]];
    copy.to.stages = copy.to.b_cycle = 0;
    const gfg_netlist logic = gfg_copy_end(&copy);
    return gfg_unify_luts(&logic);
}
