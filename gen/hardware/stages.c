/* Give each cell a time, later than the times of its leaves. Each stage has `levels` units of time,
 * and a cut at its end. "Cell v is later than t" is then a Boolean unknown. The constraints are
 * implications among those, and a value takes a register at a cut if it is before the cut and a
 * reader is after it. That is one minimum cut, for all stages together.
 *
 * Room that is left goes to the clock rate. First, stages lose a level, from both ends inwards: the
 * first stage shares its cycle with the user's logic, and the wires around the products are the
 * shortest. Then a wire with many readers, which is long also if it comes from a register, takes a
 * unit of time in the stage of its reader. */
#include "hardware/stages.h"

#include <stdlib.h>

#include "hardware/min_cut.h"

typedef struct {
    int earliest, latest;
    int vertex; /* Of "later than earliest". Those for later times follow it. */
    int extra;
    gfg_ints readers;
    bool is_late, reads_slow_wire;
} window;

enum { LEAST_SLOW_READERS = 6 };
/* The cut of a circuit of more units would take minutes. It falls into blocks of stages instead.
 * Each cell stays in the first that it can be in, and waits for no longer than a block takes. */
enum { DEEP = 256, BLOCK = 48 };

typedef struct {
    gfg_dataflow flow;
    int levels;
    int stages;
    int slow_readers;               /* A wire with this many is slow. */
    int last_segment, short_stages; /* So many of that segment's stages have a level less. */
    int first_stage[GFG_MOST_SEGMENTS + 1]; /* Of each segment, and after the last one `stages`. */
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

/* From a value to the result of a cell that reads it. A late input has the first time of its stage,
 * since one at the cut before would count as on the other side. */
static int delay_from(const schedule *s, const window *w, const window *reader) {
    return !w->is_late + (w->readers.len >= s->slow_readers) + reader->extra;
}

/* A cell, and a slow wire before it, must start in the stage in which the cell ends. */
static bool is_too_soon(const schedule *s, const window *w, int time) {
    const int room = w->extra + w->reads_slow_wire;
    for (int stage = GFG_MAX(time - room, 0) / s->levels; room && cut_time(s, stage) < time;
         stage++)
        if (cut_time(s, stage) >= time - room)
            return true;
    return false;
}

static int end_of_block(const schedule *s, int time) {
    const int stages = GFG_MAX(BLOCK / s->levels, 1);
    int end = stages;
    while (cut_time(s, end) < time)
        end += stages;
    return GFG_MIN(cut_time(s, end), time + BLOCK);
}

/* Returns whether every cell has a time. */
static bool find_windows(window *w, const schedule *s) {
    const gfg_dataflow *flow = &s->flow;
    for (int v = 0; v < flow->count; v++) {
        const bool is_cell = flow->values[v].is_cell || w[v].is_late;
        const int *first_stage = &s->first_stage[flow->values[v].segment];
        w[v].earliest = is_cell * (cut_time(s, first_stage[0]) + 1);
        w[v].latest = is_cell * cut_time(s, first_stage[1]);
        w[v].reads_slow_wire = false;
    }
    for (int v = 0; v < flow->count; v++) {
        while (w[v].earliest <= w[v].latest && is_too_soon(s, &w[v], w[v].earliest))
            w[v].earliest++;
        if (w[v].earliest > w[v].latest)
            return false;
        for (int r = 0; r < w[v].readers.len; r++) {
            window *reader = &w[w[v].readers.at[r]];
            reader->earliest =
                GFG_MAX(reader->earliest, w[v].earliest + delay_from(s, &w[v], reader));
            reader->reads_slow_wire |= w[v].readers.len >= s->slow_readers;
        }
    }
    for (int v = flow->count - 1; v >= 0; v--) {
        if (s->stages * s->levels > DEEP && !w[v].is_late)
            w[v].latest = GFG_MIN(w[v].latest, end_of_block(s, w[v].earliest));
        for (int r = 0; r < w[v].readers.len; r++)
            w[v].latest = GFG_MIN(w[v].latest, w[w[v].readers.at[r]].latest -
                                                   delay_from(s, &w[v], &w[w[v].readers.at[r]]));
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

static int slowest_cell(const gfg_dataflow *flow) {
    int units = 1;
    for (int v = 0; v < flow->count; v++)
        units = GFG_MAX(units, 1 + flow->values[v].extra);
    return units;
}

static window *tightest_windows(schedule *s) {
    window *w = GFG_NEW(s->flow.ctx, window, s->flow.count);
    s->slow_readers = LEAST_SLOW_READERS;
    for (int v = 0; v < s->flow.count; v++) {
        w[v] = (window){.extra = s->flow.values[v].extra,
                        .readers = s->flow.values[v].readers,
                        .is_late = s->flow.values[v].is_late};
        s->slow_readers = GFG_MAX(s->slow_readers, w[v].readers.len + 1);
    }
    if (s->levels > slowest_cell(&s->flow)) {
        tighten(&s->short_stages, s->stages - s->first_stage[s->last_segment] + 1, w, s);
        tighten(&s->slow_readers, LEAST_SLOW_READERS - 1, w, s);
    }
    find_windows(w, s);
    return w;
}

/* A cell with registers of its own gives its result a stage later, and takes its operands a stage
 * sooner. */
static void add_register_cost(gfg_network *graph, const schedule *s, const window *w, int v,
                              gfg_timed_piece piece, int cut) {
    const gfg_timed_value *values = s->flow.values;
    const int own = later_than(&w[v], cut_time(s, cut - values[v].has_registers));
    int wanted = piece.is_output ? GFG_SOURCE : GFG_SINK;
    for (int r = 0; r < piece.readers.len && own != GFG_SOURCE && !piece.is_output; r++) {
        const int reader = piece.readers.at[r],
                  later = later_than(&w[reader], cut_time(s, cut + values[reader].has_registers));
        wanted = wanted == GFG_SINK && later != GFG_SINK ? gfg_network_vertex(graph) : wanted;
        gfg_network_arc(graph, later, wanted, GFG_UNCUTTABLE);
    }
    gfg_network_arc(graph, wanted, own, piece.wires);
}

static int *assign_stages(schedule *s) {
    const gfg_dataflow *flow = &s->flow;
    const int stages = s->stages;
    gfg_ctx *ctx = flow->ctx;
    int *stage = GFG_NEW(ctx, int, flow->count);
    const uint64_t mark = gfg_mark(ctx);
    window *w = tightest_windows(s);
    gfg_network graph = gfg_network_new(ctx);
    /* The late inputs share their unknowns, and so their time. */
    window *late = NULL;
    for (int v = 0; v < flow->count; v++) {
        late = !late && w[v].is_late ? &w[v] : late;
        if (w[v].is_late)
            late->latest = GFG_MIN(late->latest, w[v].latest);
    }
    for (int v = 0; v < flow->count; v++) {
        if (w[v].is_late && &w[v] != late) {
            w[v].latest = late->latest;
            w[v].vertex = late->vertex;
            continue;
        }
        w[v].vertex = graph.first.len;
        for (int time = w[v].earliest; time < w[v].latest; time++)
            gfg_network_vertex(&graph);
    }
    for (int v = 0; v < flow->count; v++) {
        for (int time = w[v].earliest; time < w[v].latest; time++) {
            gfg_network_arc(&graph, later_than(&w[v], time), later_than(&w[v], time - 1),
                            GFG_UNCUTTABLE);
            if (is_too_soon(s, &w[v], time + 1))
                gfg_network_arc(&graph, later_than(&w[v], time), later_than(&w[v], time + 1),
                                GFG_UNCUTTABLE);
            for (int r = 0; r < w[v].readers.len; r++)
                gfg_network_arc(&graph, later_than(&w[v], time),
                                later_than(&w[w[v].readers.at[r]],
                                           time + delay_from(s, &w[v], &w[w[v].readers.at[r]])),
                                GFG_UNCUTTABLE);
        }
        const gfg_timed_value *value = &flow->values[v];
        const gfg_timed_piece whole = {value->readers, 1, value->is_output};
        for (int cut = 1; cut < stages; cut++)
            for (int i = 0; i < GFG_MAX(value->pieces.len, 1); i++)
                add_register_cost(&graph, s, w, v, value->pieces.len ? value->pieces.at[i] : whole,
                                  cut);
    }
    const bool *holds = gfg_min_cut(&graph);
    for (int v = 0; v < flow->count; v++)
        for (int cut = 1; cut < stages; cut++)
            stage[v] += holds[later_than(&w[v], cut_time(s, cut))];
    gfg_release(ctx, mark);
    return stage;
}

/* With each cell as early as it can be. */
static int stages_of_segment(const gfg_dataflow *flow, int segment, int units) {
    const uint64_t mark = gfg_mark(flow->ctx);
    int *start = GFG_NEW(flow->ctx, int, flow->count), stages = 1;
    for (int v = 0; v < flow->count; v++) {
        const gfg_timed_value *value = &flow->values[v];
        if (!value->is_cell || value->segment != segment)
            continue;
        const int stage = (start[v] + value->extra) / units,
                  end = GFG_MAX(start[v], stage * units) + 1 + value->extra;
        stages = GFG_MAX(stages, stage + 1);
        for (int r = 0; r < value->readers.len; r++)
            start[value->readers.at[r]] = GFG_MAX(start[value->readers.at[r]], end);
    }
    gfg_release(flow->ctx, mark);
    return stages;
}

int gfg_stages_for(const gfg_dataflow *flow, int units) {
    const int slowest = slowest_cell(flow);
    int stages = 0;
    for (int segment = 0; segment < flow->segments; segment++)
        stages += stages_of_segment(flow, segment, GFG_MAX(units, slowest));
    return stages;
}

/* The last segment takes the spare stages. Those beyond its depth go at the outputs, where the
 * circuit is narrowest. */
int *gfg_assign_stages(const gfg_dataflow *flow, int stages) {
    GFG_ASSERT(flow->ctx, flow->segments <= GFG_MIN(GFG_MOST_SEGMENTS, stages));
    const int slowest = slowest_cell(flow);
    schedule s = {*flow, .levels = slowest, .last_segment = flow->segments - 1};
    while (gfg_stages_for(flow, s.levels) > stages)
        s.levels++;
    const int last = s.last_segment;
    for (int segment = 0; segment <= last; segment++)
        s.first_stage[segment + 1] =
            s.first_stage[segment] +
            stages_of_segment(flow, segment, segment < last ? s.levels : slowest);
    s.stages = s.first_stage[last + 1] = GFG_MIN(stages, s.first_stage[last + 1]);
    return assign_stages(&s);
}

/* More stages are nearly always faster. Where the most fail, a long enable may be why. */
