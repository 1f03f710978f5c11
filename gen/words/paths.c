#include "words/paths.h"

#include <string.h>

/* Each wire has its own time, since an adder starts on the low bits of an operand whose high bits
 * are still to come. */
typedef struct {
    const gfg_words *net;
    const gfg_word_stages *placed;
    const gfg_pace *pace;
    int **ready, **readers; /* For each wire of each node. */
} analysis;

/* `each` counts the readers of one wire. The sign also serves the bits above it. */
static void add_readers(const analysis *a, gfg_integer x, int each, int width) {
    for (int r = 0; r < x.len; r++)
        for (int i = 0; i < x.runs[r].count; i++) {
            const bool is_sign = x.is_signed && x.runs[r].at + i + 1 == gfg_integer_width(x);
            a->readers[x.runs[r].node][x.runs[r].first + i] +=
                each + is_sign * GFG_MAX(width - gfg_integer_width(x), 0);
        }
}

static void count_readers(const analysis *a, const gfg_word_node *node) {
    const int width = gfg_node_width(node);
    add_readers(a, node->x, node->op == GFG_WORD_TABLE ? width : 1, width);
    add_readers(a, node->y, node->op == GFG_WORD_MASK ? width : 1, width);
}

/* Raises the time of each bit to that of this operand. Returns the latest. */
static int take_operand(int *times, int width, const analysis *a, gfg_integer x, int stage) {
    int latest = 0, last = 0;
    for (const gfg_run *run = x.runs; run < x.runs + x.len; run++)
        for (int i = 0; run->node && i < run->count; i++) {
            last =
                (a->placed->stage[run->node] == stage ? a->ready[run->node][run->first + i] : 0) +
                gfg_wire_delay(a->pace, a->readers[run->node][run->first + i]);
            times[run->at + i] = GFG_MAX(times[run->at + i], last);
            latest = GFG_MAX(latest, last);
        }
    for (int i = gfg_integer_width(x); x.is_signed && i < width; i++)
        times[i] = GFG_MAX(times[i], last);
    return latest;
}

/* Returns the longest path that ends in this node. */
static int time_node(const analysis *a, int v) {
    const gfg_word_node *node = &a->net->nodes.at[v];
    const gfg_delays *d = &a->pace->of;
    const int width = GFG_MAX(gfg_node_width(node), GFG_MOST_INDEX_BITS);
    int in[width], *ready = a->ready[v];
    memset(in, 0, sizeof in);
    const int x = take_operand(in, width, a, node->x, a->placed->stage[v]),
              y = take_operand(in, width, a, node->y, a->placed->stage[v]);
    const int lowest = GFG_MIN(gfg_integer_zeros(node->x), gfg_integer_zeros(node->y));
    int longest = GFG_MAX(x, y);
    const int whole = node->op != GFG_WORD_MULTIPLY ? longest + d->lut
                      : d->block < 0                ? 0
                                                    : longest + d->block;
    for (int i = 0, carry = 0; i < gfg_node_width(node); i++) {
        carry = GFG_MAX(in[i], i > lowest ? carry + gfg_carry_delay(a->pace, i) -
                                                gfg_carry_delay(a->pace, i - 1)
                                          : 0);
        ready[i] = gfg_adds(node)              ? carry + d->adder
                   : node->op == GFG_WORD_MASK ? GFG_MAX(in[i], y) + d->lut
                                               : whole;
        if (a->placed->last_read[v][i] >= 0)
            longest = GFG_MAX(longest,
                              ready[i] +
                                  (node->op == GFG_WORD_MULTIPLY ? gfg_wire_delay(a->pace, 1) : 0));
    }
    return longest;
}

int gfg_words_path(const gfg_words *net, const gfg_word_stages *placed, const gfg_pace *pace,
                   int b_delay) {
    gfg_ctx *ctx = net->ctx;
    const uint64_t mark = gfg_mark(ctx);
    const analysis a = {net, placed, pace, GFG_NEW(ctx, int *, net->nodes.len),
                        GFG_NEW(ctx, int *, net->nodes.len)};
    for (int v = 0; v < net->nodes.len; v++) {
        const bool is_b =
            v >= gfg_input_node(net, GFG_PORT_B, 0) && v < gfg_input_node(net, GFG_PORT_D, 0);
        a.ready[v] = gfg_filled(ctx, gfg_node_width(&net->nodes.at[v]), is_b * b_delay);
        a.readers[v] = GFG_NEW(ctx, int, gfg_node_width(&net->nodes.at[v]));
        if (gfg_is_read(net, placed, v))
            count_readers(&a, &net->nodes.at[v]);
    }
    int longest = 0;
    for (int v = gfg_input_node(net, GFG_PORT_R, 0); v < net->nodes.len; v++) {
        const int own = gfg_is_read(net, placed, v) ? time_node(&a, v) : 0;
        longest = GFG_MAX(longest, own);
    }
    gfg_release(ctx, mark);
    return longest;
}
