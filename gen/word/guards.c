#include "word/guards.h"

/* A DSP48 can pass its result to the next one as it is, or shifted by so many bits. */
enum { CASCADE_SHIFT = 17 };

static bool adds(const gfg_word_node *node) {
    return node->op == GFG_WORD_ADD || node->op == GFG_WORD_SUBTRACT;
}

/* Where one cell has no reader but the next:
 * - Two adders are merged into full adders, which take twice the LUTs. A kept wire does not stop
 * that.
 * - An adder moves into the block after it. There it loses its operands' signs, and its register
 *   loses its input even if it has other readers.
 * - An adder moves into the block before it. In an iCE40, its carry out then passes the register
 * by, and a block that fed it may be dropped. */
int *gfg_find_taps(const gfg_words *net, const gfg_word_stages *placed, const gfg_device *device) {
    int *stages = gfg_filled(net->ctx, net->nodes.len, -1);
    for (int v = 1; v < net->nodes.len; v++) {
        const gfg_word_node *reader = &net->nodes.at[v];
        for (int i = 0; i < gfg_run_count(reader) && gfg_is_read(net, placed, v); i++) {
            const gfg_run run = gfg_run_of(reader, i);
            const gfg_word_node *node = &net->nodes.at[run.node];
            const int own = placed->stage[run.node];
            if (run.first || run.at)
                continue;
            if (adds(node) &&
                (adds(reader) ? own == placed->stage[v] : reader->op == GFG_WORD_MULTIPLY))
                stages[run.node] = own;
            if (node->op == GFG_WORD_MULTIPLY && reader->op == GFG_WORD_ADD && !device->post_adder)
                stages[run.node] = placed->stage[v];
        }
    }
    return stages;
}

static bool is_product(const gfg_words *net, gfg_integer x) {
    const gfg_word_node *node = gfg_node_behind(net, x);
    return node && node->op == GFG_WORD_MULTIPLY;
}

static bool is_in_block(const gfg_words *net, const gfg_word_node *node) {
    return node->op == GFG_WORD_MULTIPLY ||
           (node->op == GFG_WORD_ADD && (is_product(net, node->x) || is_product(net, node->y)));
}

/* A block that adds another block's result takes it through the cascade. Yosys does that whenever
 * the lowest bits agree. It is right only for the whole result, and only if no sign went into that:
 * a block pads what it adds with zeros, which spoils the bits above the adder's. */
bool gfg_needs_barrier(const gfg_words *net, const gfg_word_node *node, bool second,
                       const gfg_device *device) {
    const gfg_integer x = second ? node->y : node->x;
    if (!device->post_adder || node->op != GFG_WORD_ADD ||
        !is_product(net, second ? node->x : node->y) || !x.len || gfg_integer_zeros(x))
        return false;
    const gfg_run run = x.runs[0];
    const gfg_word_node *source = &net->nodes.at[run.node];
    if (!is_in_block(net, source) || (run.first && run.first != CASCADE_SHIFT))
        return false;
    return x.len > 1 || run.first + run.count < gfg_integer_width(gfg_whole(net, run.node)) ||
           x.is_signed != gfg_wide_negative(source->range.low) ||
           (source->op == GFG_WORD_ADD && (source->x.is_signed || source->y.is_signed));
}
