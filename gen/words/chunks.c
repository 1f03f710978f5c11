#include "words/chunks.h"

#include <string.h>

#include "words/stages.h"

/* So few bits are not worth a chunk of their own. */
enum { LEAST_REST = 8 };

typedef struct {
    gfg_words out;
    int bits;
    int *first; /* For each node, that of its lowest chunk. The others follow it. */
    int *count;
} cutter;

/* The same integer, on the wires of the chunks. */
static gfg_integer moved(const cutter *c, gfg_integer x) {
    GFG_VEC(gfg_run) runs = {0};
    for (const gfg_run *run = x.runs; run && run < x.runs + x.len; run++)
        for (int k = 0, count = c->count[run->node]; k < count; k++) {
            const int low = GFG_MAX(run->first, k * c->bits),
                      high = GFG_MIN(run->first + run->count,
                                     k + 1 < count ? (k + 1) * c->bits : INT32_MAX);
            if (low < high)
                GFG_PUSH(c->out.ctx, runs,
                         (gfg_run){c->first[run->node] + k, low - k * c->bits + (k > 0), high - low,
                                   run->at + low - run->first});
        }
    return (gfg_integer){runs.at, runs.len, x.is_signed};
}

/* Some bits of x, or copies of its sign, above the wire `below` if that has one. */
static gfg_integer slice_of(gfg_ctx *ctx, gfg_integer x, int first, int end, int at,
                            gfg_run below) {
    const gfg_integer own = gfg_cut(ctx, x, first, end, at);
    GFG_VEC(gfg_run) runs = {0};
    if (below.count)
        GFG_PUSH(ctx, runs, below);
    for (int r = 0; r < own.len; r++)
        GFG_PUSH(ctx, runs, own.runs[r]);
    for (int i = GFG_MAX(first, gfg_integer_width(x)); x.is_signed && x.runs && i < end; i++) {
        const gfg_run top = x.runs[x.len - 1];
        GFG_PUSH(ctx, runs, (gfg_run){top.node, top.first + top.count - 1, 1, at + i - first});
    }
    return (gfg_integer){runs.at, runs.len, false};
}

static void add_chunks(cutter *c, const gfg_word_node *whole, int width, int count) {
    gfg_ctx *ctx = c->out.ctx;
    for (int k = 0; k < count; k++) {
        const int first = k * c->bits, end = k + 1 < count ? first + c->bits : width, at = k > 0;
        const gfg_run one = {.count = at && whole->op == GFG_WORD_ADD},
                      carry = {c->out.nodes.len - 1, c->bits + (k > 1), at, 0};
        gfg_word_node chunk = *whole;
        chunk.x = slice_of(ctx, whole->x, first, end, at, one);
        chunk.y = slice_of(ctx, whole->y, first, end, at, carry);
        chunk.range = gfg_range_of_wires(ctx, at + end - first + (k + 1 < count), false);
        gfg_words_push(&c->out, chunk);
    }
}

/* Synthesis would merge two equal chunks, and so does the proof, which then finds only one adder.
 */
static bool starts_as_another(const cutter *c, gfg_table *starts, gfg_word_node node, int v) {
    node.x = slice_of(c->out.ctx, node.x, 0, c->bits, 0, (gfg_run){0});
    node.y = slice_of(c->out.ctx, node.y, 0, c->bits, 0, (gfg_run){0});
    return gfg_intern_node(starts, &node, v) != v;
}

gfg_words gfg_in_chunks(const gfg_words *net, int bits) {
    gfg_ctx *ctx = net->ctx;
    const gfg_word_stages plain = gfg_early_stages(net, 0, 0);
    gfg_table starts = gfg_table_new(ctx);
    cutter c = {{ctx, net->p, .carried = net->carried, net->starts, net->looped},
                bits,
                GFG_NEW(ctx, int, net->nodes.len),
                gfg_filled(ctx, net->nodes.len, 1)};
    memcpy(c.out.inputs, net->inputs, sizeof net->inputs);
    for (int v = 0; v < net->nodes.len; v++) {
        gfg_word_node node = net->nodes.at[v];
        const int width = gfg_node_width(&node);
        int read = width;
        while (read && plain.last_read[v][read - 1] < 0)
            read--;
        node.x = moved(&c, node.x);
        node.y = moved(&c, node.y);
        c.first[v] = c.out.nodes.len;
        if (gfg_adds(&node) && v >= net->looped && read > bits + LEAST_REST &&
            !starts_as_another(&c, &starts, node, v)) {
            c.count[v] = (read - LEAST_REST - 1) / bits + 1;
            add_chunks(&c, &node, width, c.count[v]);
        } else
            gfg_words_push(&c.out, node);
    }
    for (int o = 0; o < net->outputs.len; o++)
        GFG_PUSH(ctx, c.out.outputs, moved(&c, net->outputs.at[o]));
    return c.out;
}
