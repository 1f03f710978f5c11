/* Give each cell a time from 1 to stages * levels, later than the times of its leaves. The cuts
 * fall after each multiple of `levels`. "Cell v is later than t" is then a Boolean unknown. The
 * constraints are implications among those, and a value takes a register at a cut if it is before
 * the cut and a reader is after it. That is one minimum cut, for all stages together. */
#include "netlist/pipeline.h"

#include "netlist/copy.h"
#include "netlist/counts.h"
#include "netlist/min_cut.h"

typedef struct {
    int earliest, latest;
    int vertex; /* Of "later than earliest". Those for later times follow it. */
    gfg_ints readers;
    bool is_output;
} window;

static int later_than(const window *w, int time) {
    return time < w->earliest  ? GFG_SOURCE
           : time >= w->latest ? GFG_SINK
                               : w->vertex + time - w->earliest;
}

static window *find_windows(const gfg_netlist *net, int end) {
    window *w = GFG_NEW(net->fq->ctx, window, net->nodes.len);
    gfg_cell cell = {0};
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        if (net->nodes.at[v].inner)
            continue;
        gfg_cell_of(&cell, net, v);
        for (int i = 0; i < cell.leaves.len; i++) {
            w[v].earliest = GFG_MAX(w[v].earliest, w[cell.leaves.at[i]].earliest + 1);
            GFG_PUSH(net->fq->ctx, w[cell.leaves.at[i]].readers, v);
        }
    }
    for (int v = net->nodes.len - 1; v >= gfg_first_gate(net); v--) {
        w[v].latest = net->nodes.at[v].inner ? 0 : end;
        for (int r = 0; r < w[v].readers.len; r++)
            w[v].latest = GFG_MIN(w[v].latest, w[w[v].readers.at[r]].latest - 1);
    }
    for (int o = 0; o < net->outputs.len; o++)
        w[net->outputs.at[o].index].is_output = true;
    return w;
}

static void add_register_cost(gfg_graph *graph, const window *w, int v, int time) {
    const int own = later_than(&w[v], time);
    bool needed = w[v].is_output;
    for (int r = 0; r < w[v].readers.len; r++)
        needed |= later_than(&w[w[v].readers.at[r]], time) != GFG_SINK;
    if (own == GFG_SOURCE || !needed)
        return;
    const int wanted = w[v].is_output ? GFG_SOURCE : gfg_graph_vertex(graph);
    for (int r = 0; r < w[v].readers.len; r++)
        gfg_graph_arc(graph, later_than(&w[w[v].readers.at[r]], time), wanted, GFG_UNCUTTABLE);
    gfg_graph_arc(graph, wanted, own, 1);
}

static int *assign_stages(const gfg_netlist *net, int stages, int levels) {
    gfg_ctx *ctx = net->fq->ctx;
    int *stage = GFG_NEW(ctx, int, net->nodes.len);
    const uint64_t mark = gfg_mark(ctx);
    window *w = find_windows(net, stages * levels);
    gfg_graph graph = gfg_graph_new(ctx);
    for (int v = 0; v < net->nodes.len; v++) {
        w[v].vertex = graph.first.len;
        for (int time = w[v].earliest; time < w[v].latest; time++)
            gfg_graph_vertex(&graph);
    }
    for (int v = 0; v < net->nodes.len; v++) {
        for (int time = w[v].earliest; time < w[v].latest; time++) {
            gfg_graph_arc(&graph, later_than(&w[v], time), later_than(&w[v], time - 1),
                          GFG_UNCUTTABLE);
            for (int r = 0; r < w[v].readers.len; r++)
                gfg_graph_arc(&graph, later_than(&w[v], time),
                              later_than(&w[w[v].readers.at[r]], time + 1), GFG_UNCUTTABLE);
        }
        for (int cut = 1; cut < stages; cut++)
            add_register_cost(&graph, w, v, cut * levels);
    }
    const bool *holds = gfg_min_cut(&graph);
    for (int v = 0; v < net->nodes.len; v++)
        for (int cut = 1; cut < stages; cut++)
            stage[v] += holds[later_than(&w[v], cut * levels)];
    gfg_release(ctx, mark);
    return stage;
}

/* The registers go in the part that makes the value. */
static int delayed(gfg_netlist *out, int node, int cycles) {
    const gfg_part reader = out->part;
    out->part = out->nodes.at[node].part;
    for (int i = 0; i < cycles; i++)
        node = gfg_register(out, (gfg_term){node, 1}).index;
    out->part = reader;
    return node;
}

gfg_netlist gfg_pipeline(const gfg_netlist *net, int stages) {
    /* Stages beyond the depth go at the outputs, where the circuit is narrowest. */
    const int depth = GFG_MAX(gfg_count(net).depth, 1), useful = GFG_MIN(stages, depth);
    const int *stage = assign_stages(net, useful, (depth + useful - 1) / useful);
    gfg_copy copy = gfg_copy_begin(net);
    while (gfg_copy_next(&copy)) {
        for (int i = 0; i < copy.cell.leaves.len; i++)
            copy.leaves[i] =
                delayed(&copy.to, copy.leaves[i], stage[copy.root] - stage[copy.cell.leaves.at[i]]);
        gfg_copy_cell(&copy);
    }
    gfg_netlist out = gfg_copy_end(&copy);
    out.stages = stages;
    for (int o = 0; o < out.outputs.len; o++)
        out.outputs.at[o].index =
            delayed(&out, out.outputs.at[o].index, stages - stage[net->outputs.at[o].index]);
    return out;
}
