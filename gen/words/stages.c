#include "words/stages.h"

#include "hardware/stages.h"

bool gfg_is_read(const gfg_words *net, const gfg_word_stages *placed, int node) {
    for (int i = gfg_node_width(&net->nodes.at[node]) - 1; i >= 0; i--)
        if (placed->last_read[node][i] >= 0)
            return true;
    return false;
}

static void note_reads(const gfg_word_stages *placed, gfg_integer x, int stage) {
    for (int r = 0; r < x.len; r++)
        for (int i = 0; i < x.runs[r].count; i++) {
            int *last = &placed->last_read[x.runs[r].node][x.runs[r].first + i];
            *last = GFG_MAX(*last, stage);
        }
}

static gfg_word_stages with_reads(const gfg_words *net, int *stage, int stages) {
    const gfg_word_stages out = {stages, .stage = stage, GFG_NEW(net->ctx, int *, net->nodes.len)};
    for (int v = 0; v < net->nodes.len; v++)
        out.last_read[v] = gfg_filled(net->ctx, gfg_node_width(&net->nodes.at[v]), -1);
    for (int o = 0; o < net->outputs.len; o++)
        note_reads(&out, net->outputs.at[o], stages);
    for (int i = 0; i < net->carried.len; i++)
        note_reads(&out, net->carried.at[i], 0);
    for (int v = net->nodes.len - 1; v > 0; v--)
        if (gfg_is_read(net, &out, v)) {
            note_reads(&out, net->nodes.at[v].x, stage[v]);
            note_reads(&out, net->nodes.at[v].y, stage[v]);
        }
    return out;
}

static int depth_of(const gfg_words *net, gfg_integers ends) {
    int depth = 0;
    for (int o = 0; o < ends.len; o++)
        for (int r = 0; r < ends.at[o].len; r++)
            depth = GFG_MAX(depth, net->nodes.at[ends.at[o].runs[r].node].level);
    return depth;
}

int gfg_words_depth(const gfg_words *net) {
    return GFG_MAX(depth_of(net, net->outputs), depth_of(net, net->carried));
}

gfg_word_stages gfg_early_stages(const gfg_words *net, int stages, int levels) {
    int *stage = GFG_NEW(net->ctx, int, net->nodes.len);
    for (int v = 0; stages && v < net->nodes.len; v++)
        stage[v] = GFG_MAX(net->nodes.at[v].level - 1, 0) / levels;
    return with_reads(net, stage, stages);
}

/* Splits the pieces of a value, so that one starts at this wire. Returns its index. */
static int piece_from(gfg_ctx *ctx, gfg_timed_value *value, int wire) {
    int i = 0;
    for (; i < value->pieces.len && wire >= value->pieces.at[i].wires; i++)
        wire -= value->pieces.at[i].wires;
    if (!wire)
        return i;
    GFG_PUSH(ctx, value->pieces, (gfg_timed_piece){0});
    for (int k = value->pieces.len - 1; k > i; k--)
        value->pieces.at[k] = value->pieces.at[k - 1];
    gfg_timed_piece *low = &value->pieces.at[i], *high = low + 1;
    high->wires -= wire;
    low->wires = wire;
    high->readers = (gfg_ints){0};
    for (int r = 0; r < low->readers.len; r++)
        GFG_PUSH(ctx, high->readers, low->readers.at[r]);
    return i + 1;
}

/* A reader of -1 is an output. */
static void add_reader(gfg_ctx *ctx, gfg_timed_value *values, gfg_integer x, int reader) {
    for (int r = 0; r < x.len; r++) {
        if (!x.runs[r].node)
            continue;
        gfg_timed_value *value = &values[x.runs[r].node];
        const int first = piece_from(ctx, value, x.runs[r].first),
                  end = piece_from(ctx, value, x.runs[r].first + x.runs[r].count);
        for (int i = first; i < end; i++)
            if (reader < 0)
                value->pieces.at[i].is_output = true;
            else
                GFG_PUSH(ctx, value->pieces.at[i].readers, reader);
        if (reader >= 0 &&
            (!value->readers.len || value->readers.at[value->readers.len - 1] != reader))
            GFG_PUSH(ctx, value->readers, reader);
    }
}

/* A unit is half a level of LUTs. Two adders in a row overlap, so half of a carry chain counts. */
static int units_of(const gfg_word_node *node, const gfg_pace *pace) {
    const gfg_delays *d = &pace->of;
    const int level = gfg_logic_delay(pace, 1), wire = level - d->lut,
              own = node->op == GFG_WORD_MULTIPLY ? GFG_MAX(d->block, 0) + wire
                    : gfg_adds(node) ? d->adder + gfg_carry_delay(pace, gfg_node_width(node)) / 2
                                     : d->lut;
    return (2 * (own + wire) + level / 2) / level;
}

static gfg_dataflow as_dataflow(const gfg_words *net, bool late_b, const gfg_pace *pace) {
    gfg_ctx *ctx = net->ctx;
    const gfg_word_stages plain = gfg_early_stages(net, 0, 0);
    const int b = gfg_input_node(net, GFG_PORT_B, 0);
    gfg_timed_value *values = GFG_NEW(ctx, gfg_timed_value, net->nodes.len);
    for (int v = 1; v < net->nodes.len; v++) {
        const gfg_word_node *node = &net->nodes.at[v];
        values[v].is_late = late_b && v >= b && v < b + net->inputs[GFG_PORT_B];
        if (!gfg_is_read(net, &plain, v))
            continue;
        values[v].is_cell = node->op != GFG_WORD_INPUT && v >= net->looped;
        values[v].extra = pace && values[v].is_cell ? units_of(node, pace) - 1 : 0;
        values[v].has_registers = node->op == GFG_WORD_MULTIPLY;
        GFG_PUSH(ctx, values[v].pieces, (gfg_timed_piece){.wires = gfg_node_width(node)});
        for (int second = 0; second < 2 && values[v].is_cell; second++)
            add_reader(ctx, values, second ? node->y : node->x, v);
    }
    for (int o = 0; o < net->outputs.len; o++)
        add_reader(ctx, values, net->outputs.at[o], -1);
    return (gfg_dataflow){ctx, values, net->nodes.len, 1};
}

gfg_word_stages gfg_best_stages(const gfg_words *net, int stages, bool late_b,
                                const gfg_pace *pace) {
    if (!stages)
        return gfg_early_stages(net, 0, 0);
    const gfg_dataflow flow = as_dataflow(net, late_b, pace);
    int *stage = gfg_assign_stages(&flow, stages);
    gfg_word_stages out = with_reads(net, stage, stages);
    out.b_cycle = late_b ? stage[gfg_input_node(net, GFG_PORT_B, 0)] : 0;
    return out;
}

gfg_ints gfg_word_stage_depths(const gfg_words *net, const gfg_word_stages *placed) {
    const int count = GFG_MAX(placed->stages, 1);
    const gfg_ints depths = {GFG_NEW(net->ctx, int, count), count, 0};
    int *within = GFG_NEW(net->ctx, int, net->nodes.len);
    for (int v = gfg_input_node(net, GFG_PORT_R, 0); v < net->nodes.len; v++) {
        const gfg_word_node *node = &net->nodes.at[v];
        if (!gfg_is_read(net, placed, v))
            continue;
        for (int i = 0; i < gfg_run_count(node); i++)
            if (placed->stage[gfg_run_of(node, i).node] == placed->stage[v])
                within[v] = GFG_MAX(within[v], within[gfg_run_of(node, i).node]);
        within[v]++;
        depths.at[placed->stage[v]] = GFG_MAX(depths.at[placed->stage[v]], within[v]);
    }
    return depths;
}
