#include "words/guards.h"

/* A DSP48 can pass its result to the next one as it is, or shifted by so many bits. */
enum { CASCADE_SHIFT = 17, ICE40_BITS = 16 };

/* Where one cell has no reader but the next:
 * - Two adders are merged into full adders, which take twice the LUTs. A kept wire does not stop
 * that.
 * - An adder moves into the block after it. There it loses its operands' signs, its sum is no
 *   longer cut short, and its register loses its input even if it has other readers.
 * - An adder moves into the block before it, and then adds the whole product, even if that was cut
 *   short. In an iCE40, its carry out then passes the register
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
            if (gfg_adds(node) &&
                (gfg_adds(reader) ? own == placed->stage[v] : reader->op == GFG_WORD_MULTIPLY))
                stages[run.node] = own;
            if (node->op == GFG_WORD_MULTIPLY && reader->op == GFG_WORD_ADD && !device->post_adder)
                stages[run.node] = placed->stage[v];
        }
    }
    for (int o = 0; o < net->outputs.len; o++)
        for (int r = 0; r < net->outputs.at[o].len; r++) {
            const gfg_run run = net->outputs.at[o].runs[r];
            if (!run.first && gfg_adds(&net->nodes.at[run.node]))
                stages[run.node] = placed->stage[run.node];
        }
    return stages;
}

/* A DSP48 takes the two registers before it only if they have one enable. An iCE40's block takes
 * one on each side, and needs an inverter for each enable. */
int gfg_enable_phase(const gfg_words *net, const gfg_word_stages *placed,
                     const gfg_device *device) {
    for (int v = 1; v < net->nodes.len; v++)
        if (net->nodes.at[v].op == GFG_WORD_MULTIPLY && gfg_is_read(net, placed, v))
            return (placed->stage[v] + !device->post_adder) & 1;
    return 0;
}

static bool is_product(const gfg_words *net, gfg_integer x) {
    const gfg_word_node *node = gfg_node_behind(net, x);
    return node && node->op == GFG_WORD_MULTIPLY;
}

static bool is_in_block(const gfg_words *net, const gfg_word_node *node) {
    return node->op == GFG_WORD_MULTIPLY ||
           (node->op == GFG_WORD_ADD && (is_product(net, node->x) || is_product(net, node->y)));
}

static bool is_added_in_block(const gfg_words *net, const gfg_word_node *node, bool second,
                              const gfg_device *device) {
    const gfg_integer x = second ? node->y : node->x;
    return device->post_adder && node->op == GFG_WORD_ADD &&
           is_product(net, second ? node->x : node->y) && x.len && !gfg_integer_zeros(x);
}

/* A block that adds another block's result takes it through the cascade. Yosys does that whenever
 * the lowest bits agree. It is right only for the whole result, and only if no sign went into that:
 * a block pads what it adds with zeros, which spoils the bits above the adder's. */
bool gfg_needs_barrier(const gfg_words *net, const gfg_word_node *node, bool second,
                       const gfg_device *device) {
    const gfg_integer x = second ? node->y : node->x;
    if (!is_added_in_block(net, node, second, device))
        return false;
    const gfg_run run = x.runs[0];
    const gfg_word_node *source = &net->nodes.at[run.node];
    if (!is_in_block(net, source) || (run.first && run.first != CASCADE_SHIFT))
        return false;
    return x.len > 1 || run.first + run.count < gfg_integer_width(gfg_whole(net, run.node)) ||
           x.is_signed != (source->range.low.size < 0) ||
           (source->op == GFG_WORD_ADD && (source->x.is_signed || source->y.is_signed));
}

static void mark_input(bool **marks, const gfg_words *net, gfg_integer x, int bit) {
    for (const gfg_run *run = x.runs; run < x.runs + x.len; run++)
        if (net->nodes.at[run->node].op == GFG_WORD_INPUT && bit >= run->at &&
            bit < run->at + run->count)
            marks[run->node][run->first + bit - run->at] = true;
}

/* - What a block adds may be a part of the user's own product. That product's block may also take
 *   our registers, so the barrier goes before them.
 * - A DSP48 reaches through one register of the user's for the adder before it, where no tap is.
 * - An iCE40's block drops the top bit of an unsigned factor, if the bit below is the same wire. A
 *   core for a DSP48 does without that barrier, which would keep the user's registers out of it. */
bool **gfg_input_barriers(const gfg_words *net, const gfg_word_stages *placed,
                          const gfg_device *device) {
    bool **marks = GFG_NEW(net->ctx, bool *, gfg_input_node(net, GFG_PORT_R, 0));
    for (int v = 1; v < gfg_input_node(net, GFG_PORT_R, 0); v++)
        marks[v] = GFG_NEW(net->ctx, bool, gfg_node_width(&net->nodes.at[v]));
    for (int v = 1; v < net->nodes.len; v++) {
        const gfg_word_node *node = &net->nodes.at[v];
        const bool may_drop = node->op == GFG_WORD_MULTIPLY && !device->post_adder &&
                              !node->x.is_signed && !node->y.is_signed;
        for (int second = 0; second < 2 && gfg_is_read(net, placed, v); second++) {
            const gfg_integer x = second ? node->y : node->x;
            if (is_added_in_block(net, node, second, device) ||
                (node->op == GFG_WORD_MULTIPLY && x.len &&
                 placed->stage[x.runs[0].node] == placed->stage[v]))
                mark_input(marks, net, x, gfg_integer_zeros(x));
            for (int bit = ICE40_BITS - 1; may_drop && bit < gfg_integer_width(x);
                 bit += ICE40_BITS)
                mark_input(marks, net, x, bit);
        }
    }
    return marks;
}
