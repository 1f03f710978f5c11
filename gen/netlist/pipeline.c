/* Give each cell a time, later than the times of its leaves. Each stage has `levels` units of time,
 * and a cut at its end. "Cell v is later than t" is then a Boolean unknown. The constraints are
 * implications among those, and a value takes a register at a cut if it is before the cut and a
 * reader is after it. That is one minimum cut, for all stages together.
 *
 * Room that is left goes to the clock rate. First, stages lose a level, from both ends inwards: the
 * first stage shares its cycle with the user's logic, and the wires around the products are the
 * shortest. Then a wire with many readers, which is long also if it comes from a register, takes a
 * unit of time in the stage of its reader. */
#include "netlist/pipeline.h"

#include "netlist/copy.h"
#include "netlist/counts.h"
#include "netlist/min_cut.h"
#include <stdlib.h>

typedef struct {
    int earliest, latest;
    int vertex; /* Of "later than earliest". Those for later times follow it. */
    gfg_ints readers;
    bool is_output, reads_slow_wire;
} window;

/* The logic between two of the masking's layers of registers is a segment. */
enum { MOST_SEGMENTS = 3 };
enum { LEAST_SLOW_READERS = 6 };

typedef struct {
    gfg_netlist net; /* Without those registers. */
    gfg_ints segment_of;
    int levels;
    int stages;
    int slow_readers;                   /* A wire with this many is slow. */
    int last_segment, short_stages;     /* So many of that segment's stages have a level less. */
    int first_stage[MOST_SEGMENTS + 1]; /* Of each segment, and after the last one `stages`. */
} schedule;

/* The end of the stages before this one. */
static int cut_time(const schedule *s, int stage) {
    const int at_end = s->short_stages / 2, at_start = s->short_stages - at_end;
    return stage * s->levels -
           GFG_MIN(GFG_MAX(stage - s->first_stage[s->last_segment], 0), at_start) -
           GFG_MAX(GFG_MIN(stage, s->stages) - (s->stages - at_end), 0);
}

static int later_than(const window *w, int time) {
    return time < w->earliest  ? GFG_SOURCE
           : time >= w->latest ? GFG_SINK
                               : w->vertex + time - w->earliest;
}

static window *list_readers(const gfg_netlist *net) {
    window *w = GFG_NEW(net->fq->ctx, window, net->nodes.len);
    gfg_cell cell = {0};
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        if (net->nodes.at[v].inner)
            continue;
        gfg_cell_of(&cell, net, v);
        for (int i = 0; i < cell.leaves.len; i++)
            GFG_PUSH(net->fq->ctx, w[cell.leaves.at[i]].readers, v);
    }
    for (int o = 0; o < net->outputs.len; o++)
        w[net->outputs.at[o].index].is_output = true;
    return w;
}

/* From a value to the result of a cell that reads it. */
static int delay_from(const schedule *s, const window *w) {
    return 1 + (w->readers.len >= s->slow_readers);
}

/* The first unit of a stage has no room for a slow wire and a cell. */
static bool is_too_soon(const schedule *s, const window *w, int time) {
    for (int stage = (time - 1) / s->levels; w->reads_slow_wire && cut_time(s, stage) < time;
         stage++)
        if (cut_time(s, stage) == time - 1)
            return true;
    return false;
}

/* Returns whether every cell has a time. */
static bool find_windows(window *w, const schedule *s) {
    const gfg_netlist *net = &s->net;
    for (int v = 0; v < net->nodes.len; v++) {
        const bool is_cell = v >= gfg_first_gate(net) && !net->nodes.at[v].inner;
        const int *first_stage = &s->first_stage[is_cell ? s->segment_of.at[v] : 0];
        w[v].earliest = is_cell * (cut_time(s, first_stage[0]) + 1);
        w[v].latest = is_cell * cut_time(s, first_stage[1]);
        w[v].reads_slow_wire = false;
    }
    for (int v = 0; v < net->nodes.len; v++) {
        while (is_too_soon(s, &w[v], w[v].earliest))
            w[v].earliest++;
        if (w[v].earliest > w[v].latest)
            return false;
        for (int r = 0; r < w[v].readers.len; r++) {
            window *reader = &w[w[v].readers.at[r]];
            reader->earliest = GFG_MAX(reader->earliest, w[v].earliest + delay_from(s, &w[v]));
            reader->reads_slow_wire |= delay_from(s, &w[v]) > 1;
        }
    }
    for (int v = net->nodes.len - 1; v >= gfg_first_gate(net); v--) {
        for (int r = 0; r < w[v].readers.len; r++)
            w[v].latest = GFG_MIN(w[v].latest, w[w[v].readers.at[r]].latest - delay_from(s, &w[v]));
        while (is_too_soon(s, &w[v], w[v].latest))
            w[v].latest--;
    }
    return true;
}

/* Moves a setting from a value that fits as far towards one that is too tight as it can. */
static void tighten(int *setting, int too_tight, window *w, const schedule *s) {
    int fits = *setting;
    while (abs(too_tight - fits) > 1) {
        *setting = (fits + too_tight) / 2;
        *(find_windows(w, s) ? &fits : &too_tight) = *setting;
    }
    *setting = fits;
}

static window *tightest_windows(schedule *s) {
    window *w = list_readers(&s->net);
    s->slow_readers = LEAST_SLOW_READERS;
    for (int v = 0; v < s->net.nodes.len; v++)
        s->slow_readers = GFG_MAX(s->slow_readers, w[v].readers.len + 1);
    if (s->levels > 1) {
        tighten(&s->short_stages, s->stages - s->first_stage[s->last_segment] + 1, w, s);
        tighten(&s->slow_readers, LEAST_SLOW_READERS - 1, w, s);
    }
    find_windows(w, s);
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

static int *assign_stages(schedule *s) {
    const gfg_netlist *net = &s->net;
    const int stages = s->stages;
    gfg_ctx *ctx = net->fq->ctx;
    int *stage = GFG_NEW(ctx, int, net->nodes.len);
    const uint64_t mark = gfg_mark(ctx);
    window *w = tightest_windows(s);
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
            if (is_too_soon(s, &w[v], time + 1))
                gfg_graph_arc(&graph, later_than(&w[v], time), later_than(&w[v], time + 1),
                              GFG_UNCUTTABLE);
            for (int r = 0; r < w[v].readers.len; r++)
                gfg_graph_arc(&graph, later_than(&w[v], time),
                              later_than(&w[w[v].readers.at[r]], time + delay_from(s, &w[v])),
                              GFG_UNCUTTABLE);
        }
        for (int cut = 1; cut < stages; cut++)
            add_register_cost(&graph, w, v, cut_time(s, cut));
    }
    const bool *holds = gfg_min_cut(&graph);
    for (int v = 0; v < net->nodes.len; v++)
        for (int cut = 1; cut < stages; cut++)
            stage[v] += holds[later_than(&w[v], cut_time(s, cut))];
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
    GFG_RESERVE(ctx, s->segment_of, net->nodes.len);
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
    const int last = s.last_segment = counts->latency;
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
    schedule s = schedule_for(given, &counts, stages);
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
