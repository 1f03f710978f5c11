#include "words/cost.h"

typedef struct {
    const gfg_words *net;
    const gfg_word_stages *placed;
    const gfg_device *device;
    int *readers;
} counter;

/* Among 64 bits of a table, those that are not the same in every entry. */
static uint64_t varying_bits(const gfg_word_node *table, int limb) {
    uint64_t bits = 0;
    for (int i = 1; i < 1 << gfg_integer_width(table->x); i++)
        bits |= gfg_big_limb(&table->entries[i], limb) ^ gfg_big_limb(table->entries, limb);
    return bits;
}

static void mark_live(bool *live, int width, const gfg_words *net, gfg_integer x) {
    for (int i = 0; i < width; i++)
        live[i] = x.is_signed && i >= gfg_integer_width(x);
    for (const gfg_run *run = x.runs; run && run < x.runs + x.len; run++) {
        const gfg_word_node *node = &net->nodes.at[run->node];
        uint64_t varying = UINT64_MAX;
        for (int i = 0, bit = run->first; i < run->count; i++, bit++) {
            varying = node->entries && !(i && bit % 64) ? varying_bits(node, bit / 64) : varying;
            live[run->at + i] = varying >> bit % 64 & 1;
        }
    }
}

/* The node that only this adder reads, as a whole operand and within so many stages. Or NULL. */
static const gfg_word_node *feeder(const counter *c, int adder, gfg_integer x, int stages) {
    const gfg_word_node *node = gfg_node_behind(c->net, x);
    return node && c->readers[x.runs[0].node] == 1 &&
                   c->placed->stage[adder] - c->placed->stage[x.runs[0].node] <= stages
               ? node
               : NULL;
}

static int logic_luts(const gfg_word_node *node) {
    int luts = node->op == GFG_WORD_MASK ? gfg_integer_width(node->x) : 0;
    for (int i = 0; node->entries && gfg_integer_width(node->x) > 1 && i < node->range.high.size;
         i++)
        luts += __builtin_popcountll(varying_bits(node, i));
    return luts;
}

static bool is_in_block(const counter *c, int adder, gfg_integer x) {
    const gfg_word_node *node = &c->net->nodes.at[adder], *product = feeder(c, adder, x, 1);
    return node->op == GFG_WORD_ADD && product && product->op == GFG_WORD_MULTIPLY &&
           !gfg_integer_zeros(x) && gfg_node_width(node) <= c->device->post_adder;
}

/* Beside a carry chain, a bit of a sum takes a LUT if both operands have it, and a bit of a
 * difference always. The bits above both operands share one. */
static int adder_luts(const counter *c, int v) {
    const gfg_word_node *node = &c->net->nodes.at[v], *logic = feeder(c, v, node->y, 0);
    const bool subtracts = node->op == GFG_WORD_SUBTRACT;
    if (!c->device->adds_in_luts)
        return gfg_node_width(node) +
               (subtracts && c->device->inverts_subtrahend ? gfg_integer_width(node->y) : 0);
    if (is_in_block(c, v, node->x) || is_in_block(c, v, node->y))
        return 0;
    const int width = GFG_MAX(gfg_integer_width(node->x), gfg_integer_width(node->y));
    bool x[width + 1], y[width + 1];
    mark_live(x, width, c->net, node->x);
    mark_live(y, width, c->net, node->y);
    int luts = 0;
    for (int i = 0; i < width; i++)
        luts += subtracts ? x[i] || y[i] : x[i] && y[i];
    const bool fuses =
        subtracts && logic &&
        (logic->op == GFG_WORD_MASK || gfg_integer_width(logic->x) < c->device->lut_inputs);
    return luts - (fuses ? logic_luts(logic) : 0);
}

gfg_word_counts gfg_count_words(const gfg_words *net, const gfg_word_stages *placed,
                                const gfg_device *device) {
    const counter c = {net, placed, device, GFG_NEW(net->ctx, int, net->nodes.len)};
    gfg_word_counts out = {0};
    for (int v = 1; v < net->nodes.len; v++)
        for (int i = 0; i < gfg_run_count(&net->nodes.at[v]); i++)
            c.readers[gfg_run_of(&net->nodes.at[v], i).node]++;
    for (int v = 1; v < net->nodes.len; v++) {
        const gfg_word_node *node = &net->nodes.at[v];
        const bool adds = gfg_adds(node);
        if (!gfg_is_read(net, placed, v))
            continue;
        out.multipliers += node->op == GFG_WORD_MULTIPLY;
        out.adders += adds;
        out.tables += node->op == GFG_WORD_TABLE;
        out.masked_bits += node->op == GFG_WORD_MASK ? gfg_integer_width(node->x) : 0;
        out.luts += adds ? adder_luts(&c, v) : logic_luts(node);
        if (node->op == GFG_WORD_MULTIPLY && !device->block[0])
            out.luts += 2 * gfg_integer_width(node->x) * gfg_integer_width(node->y);
        for (int i = gfg_node_width(node) - 1; i >= 0; i--)
            out.flip_flops += GFG_MAX(placed->last_read[v][i] - placed->stage[v], 0);
    }
    const gfg_ints depths = gfg_word_stage_depths(net, placed);
    for (int i = 0; i < depths.len; i++)
        out.depth = GFG_MAX(out.depth, depths.at[i]);
    return out;
}
