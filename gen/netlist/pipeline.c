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

/* The logic between two of the masking's layers of registers is a segment. */
enum { MOST_SEGMENTS = 3 };

typedef struct {
    gfg_netlist net; /* Without those registers. */
    gfg_ints segment_of;
    int levels;
    int stages;
    int first_stage[MOST_SEGMENTS + 1]; /* Of each segment, and after the last one `stages`. */
} schedule;

static int later_than(const window *w, int time) {
    return time < w->earliest  ? GFG_SOURCE
           : time >= w->latest ? GFG_SINK
                               : w->vertex + time - w->earliest;
}

static window *find_windows(const schedule *s) {
    const gfg_netlist *net = &s->net;
    window *w = GFG_NEW(net->fq->ctx, window, net->nodes.len);
    gfg_cell cell = {0};
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        if (net->nodes.at[v].inner)
            continue;
        gfg_cell_of(&cell, net, v);
        w[v].earliest = s->first_stage[s->segment_of.at[v]] * s->levels + 1;
        for (int i = 0; i < cell.leaves.len; i++) {
            w[v].earliest = GFG_MAX(w[v].earliest, w[cell.leaves.at[i]].earliest + 1);
            GFG_PUSH(net->fq->ctx, w[cell.leaves.at[i]].readers, v);
        }
    }
    for (int v = net->nodes.len - 1; v >= gfg_first_gate(net); v--) {
        w[v].latest =
            net->nodes.at[v].inner ? 0 : s->first_stage[s->segment_of.at[v] + 1] * s->levels;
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

static int *assign_stages(const schedule *s) {
    const gfg_netlist *net = &s->net;
    const int stages = s->stages, levels = s->levels;
    gfg_ctx *ctx = net->fq->ctx;
    int *stage = GFG_NEW(ctx, int, net->nodes.len);
    const uint64_t mark = gfg_mark(ctx);
    window *w = find_windows(s);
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

static int stages_for(int depth, int levels) {
    return GFG_MAX((depth + levels - 1) / levels, 1);
}

static int all_stages_for(const gfg_counts *counts, int levels) {
    int stages = 0;
    for (int segment = 0; segment <= counts->latency; segment++)
        stages += stages_for(counts->stage_depths[segment], levels);
    return stages;
}

int gfg_stages_for(const gfg_netlist *net, int levels) {
    const gfg_counts counts = gfg_count(net);
    return all_stages_for(&counts, levels);
}

static void remove_registers(schedule *s, const gfg_netlist *net) {
    gfg_ctx *ctx = net->fq->ctx;
    int *behind = GFG_NEW(ctx, int, net->nodes.len);
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        behind[v] =
            GFG_MAX(behind[node->x.index], behind[node->y.index]) + (node->op == GFG_REGISTER);
    }
    gfg_copy copy = gfg_copy_begin(net);
    for (int segment = 0;; segment = behind[copy.root]) {
        while (s->segment_of.len < copy.to.nodes.len)
            GFG_PUSH(ctx, s->segment_of, segment);
        if (!gfg_copy_next(&copy))
            break;
        if (net->nodes.at[copy.root].op == GFG_REGISTER)
            copy.map[copy.root] = copy.leaves[0];
        else
            gfg_copy_cell(&copy);
    }
    s->net = gfg_copy_end(&copy);
}

/* The last segment takes the spare stages. Those beyond its depth go at the outputs, where the
 * circuit is narrowest. */
static schedule schedule_for(const gfg_netlist *net, const gfg_counts *counts, int stages) {
    schedule s = {.levels = 1};
    remove_registers(&s, net);
    while (all_stages_for(counts, s.levels) > stages)
        s.levels++;
    const int last = counts->latency;
    for (int segment = 0; segment < last; segment++)
        s.first_stage[segment + 1] =
            s.first_stage[segment] + stages_for(counts->stage_depths[segment], s.levels);
    s.stages = s.first_stage[last + 1] =
        GFG_MIN(stages, s.first_stage[last] + stages_for(counts->stage_depths[last], 1));
    return s;
}

gfg_netlist gfg_pipeline(const gfg_netlist *given, int stages) {
    const gfg_counts counts = gfg_count(given);
    if (stages == counts.latency) {
        gfg_netlist same = *given;
        same.stages = stages;
        return same;
    }
    const schedule s = schedule_for(given, &counts, stages);
    const gfg_netlist *net = &s.net;
    const int *stage = assign_stages(&s);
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
