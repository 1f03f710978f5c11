/* Interval arithmetic, and one rule beyond it.
 *
 * A reduction ends in x + T[h], where h is the top of x. Its range is small only because the entry
 * suits the rest of x. So a sum with a table is bounded for each value of h in turn. h may also be
 * the top of x plus a number. */
#include "words/words.h"

/* A node whose range is taken to be narrower, or -1. */
typedef struct {
    int node;
    gfg_range range;
} assumption;

static const assumption nothing = {.node = -1};

static gfg_big power_of_two(gfg_ctx *ctx, int k) {
    return gfg_big_shift(ctx, gfg_big_of(1), k);
}

static gfg_big ones(gfg_ctx *ctx, int count) {
    return gfg_big_sub(ctx, power_of_two(ctx, count), gfg_big_of(1));
}

static gfg_range exactly(gfg_big value) {
    return (gfg_range){value, value};
}

static gfg_range hull(gfg_range a, gfg_range b) {
    return (gfg_range){gfg_big_compare(a.low, b.low) < 0 ? a.low : b.low,
                       gfg_big_compare(a.high, b.high) > 0 ? a.high : b.high};
}

static gfg_range sum(gfg_ctx *ctx, gfg_range a, gfg_range b, bool subtract) {
    return subtract ? (gfg_range){gfg_big_sub(ctx, a.low, b.high), gfg_big_sub(ctx, a.high, b.low)}
                    : (gfg_range){gfg_big_add(ctx, a.low, b.low), gfg_big_add(ctx, a.high, b.high)};
}

int gfg_range_bits(gfg_range range) {
    const int low = gfg_big_bits(range.low), high = gfg_big_bits(range.high);
    return GFG_MAX(low, high);
}

gfg_range gfg_range_of_wires(gfg_ctx *ctx, int width, bool is_signed) {
    const gfg_big most = ones(ctx, width - is_signed);
    return (gfg_range){is_signed ? gfg_big_sub(ctx, gfg_big_of(-1), most) : gfg_big_of(0), most};
}

gfg_range gfg_range_above(gfg_ctx *ctx, gfg_range range, int k) {
    return k ? (gfg_range){gfg_big_shift(ctx, range.low, -k), gfg_big_shift(ctx, range.high, -k)}
             : range;
}

/* Bits keep the order of the values until those wrap around. Signed bits wrap half a turn later. */
static gfg_range range_of_run(gfg_ctx *ctx, gfg_range node, gfg_run run, bool is_signed) {
    const gfg_range above = gfg_range_above(ctx, node, run.first);
    if ((is_signed || above.low.size >= 0) && gfg_range_bits(above) <= run.count - is_signed)
        return gfg_range_above(ctx, above, -run.at);
    const gfg_range half = exactly(is_signed ? power_of_two(ctx, run.count - 1) : gfg_big_of(0)),
                    moved = sum(ctx, above, half, false),
                    turns = gfg_range_above(ctx, moved, run.count),
                    within = gfg_big_compare(turns.low, turns.high)
                                 ? (gfg_range){.high = ones(ctx, run.count)}
                                 : sum(ctx, moved, gfg_range_above(ctx, turns, -run.count), true);
    return gfg_range_above(ctx, sum(ctx, within, half, true), -run.at);
}

static gfg_range range_under(const gfg_words *net, gfg_integer x, const assumption *given) {
    gfg_range total = {0};
    for (int i = 0; i < x.len; i++) {
        const int node = x.runs[i].node;
        const gfg_range own =
            range_of_run(net->ctx, node == given->node ? given->range : net->nodes.at[node].range,
                         x.runs[i], x.is_signed && i + 1 == x.len);
        total = i ? sum(net->ctx, total, own, false) : own;
    }
    return total;
}

gfg_range gfg_integer_range(const gfg_words *net, gfg_integer x) {
    return range_under(net, x, &nothing);
}

bool gfg_is_reduced(const gfg_words *net, gfg_integer x, bool from_minus_p) {
    const gfg_range range = range_under(net, x, &nothing);
    const gfg_big p = net->p->value, least = from_minus_p ? gfg_big_negated(p) : gfg_big_of(0);
    return gfg_big_compare(range.low, least) >= 0 && gfg_big_compare(range.high, p) < 0;
}

/* Returns false if the rule does not apply. */
static bool by_each_index(gfg_range *out, const gfg_words *net, gfg_integer x, gfg_integer entry,
                          bool subtract) {
    gfg_ctx *ctx = net->ctx;
    const gfg_word_node *table = gfg_node_behind(net, entry);
    if (!table || table->op != GFG_WORD_TABLE || table->x.len != 1 || table->x.runs[0].at)
        return false;
    const gfg_run index = table->x.runs[0];
    const gfg_range whole = net->nodes.at[index.node].range,
                    tops = gfg_range_above(ctx, whole, index.first);
    const gfg_word_node *source = &net->nodes.at[index.node];
    const bool is_offset =
        source->op == GFG_WORD_ADD && gfg_is_number(source->y) && gfg_same_integer(source->x, x);
    if (gfg_range_bits(tops) > GFG_MOST_INDEX_BITS)
        return false;
    for (int64_t first = gfg_big_low(tops.low), last = gfg_big_low(tops.high), h = first; h <= last;
         h++) {
        const gfg_big start = gfg_big_shift(ctx, gfg_big_of(h), index.first),
                      value = table->entries[h & ((1 << index.count) - 1)];
        const assumption given = {
            index.node,
            {h == first ? whole.low : start,
             h == last ? whole.high : gfg_big_add(ctx, start, ones(ctx, index.first))}};
        const gfg_range own =
            sum(ctx,
                is_offset ? sum(ctx, given.range, range_under(net, source->y, &nothing), true)
                          : range_under(net, x, &given),
                exactly(gfg_big_shift(ctx, value, entry.runs[0].at)), subtract);
        *out = h == first ? own : hull(*out, own);
    }
    return true;
}

static gfg_range times(gfg_ctx *ctx, gfg_big k, gfg_range b) {
    return hull(exactly(gfg_big_mul(ctx, k, b.low)), exactly(gfg_big_mul(ctx, k, b.high)));
}

static gfg_range range_of_node(const gfg_words *net, const gfg_word_node *node) {
    const bool subtracts = node->op == GFG_WORD_SUBTRACT,
               adds = subtracts || node->op == GFG_WORD_ADD;
    gfg_range range = exactly(node->entries ? node->entries[0] : gfg_big_of(1));
    for (int i = 0; node->entries && i < 1 << gfg_integer_width(node->x); i++)
        range = hull(range, exactly(node->entries[i]));
    if (node->op == GFG_WORD_INPUT)
        return (gfg_range){.high = gfg_big_sub(net->ctx, net->p->value, gfg_big_of(1))};
    if (node->op == GFG_WORD_ONE || node->op == GFG_WORD_TABLE ||
        (adds && (by_each_index(&range, net, node->x, node->y, subtracts) ||
                  (!subtracts && by_each_index(&range, net, node->y, node->x, false)))))
        return range;
    const gfg_range x = range_under(net, node->x, &nothing),
                    y = range_under(net, node->y, &nothing);
    return adds ? sum(net->ctx, x, y, subtracts)
                : hull(times(net->ctx, x.low, y), times(net->ctx, x.high, y));
}

gfg_range gfg_node_range(const gfg_words *net, const gfg_word_node *node) {
    const uint64_t mark = gfg_mark(net->ctx);
    gfg_range range = range_of_node(net, node);
    const uint64_t later = gfg_mark(net->ctx);
    if (later != mark)
        range = (gfg_range){gfg_big_copy(net->ctx, range.low), gfg_big_copy(net->ctx, range.high)};
    gfg_release_between(net->ctx, mark, later);
    return range;
}

gfg_big gfg_integer_value(gfg_ctx *ctx, const gfg_big *values, gfg_integer x) {
    gfg_big total = {0};
    for (int i = 0; i < x.len; i++) {
        const gfg_run *run = &x.runs[i];
        const gfg_big above = gfg_big_shift(ctx, values[run->node], -run->first),
                      beyond =
                          gfg_big_shift(ctx, gfg_big_shift(ctx, above, -run->count), run->count);
        total =
            gfg_big_add(ctx, total, gfg_big_shift(ctx, gfg_big_sub(ctx, above, beyond), run->at));
    }
    const int width = gfg_integer_width(x);
    return x.is_signed && gfg_big_bits(total) == width
               ? gfg_big_sub(ctx, total, power_of_two(ctx, width))
               : total;
}

gfg_big gfg_node_value(gfg_ctx *ctx, const gfg_big *values, const gfg_word_node *node) {
    const gfg_big x = gfg_integer_value(ctx, values, node->x),
                  y = gfg_integer_value(ctx, values, node->y);
    return node->op == GFG_WORD_TABLE      ? node->entries[gfg_big_low(x)]
           : node->op == GFG_WORD_ADD      ? gfg_big_add(ctx, x, y)
           : node->op == GFG_WORD_SUBTRACT ? gfg_big_sub(ctx, x, y)
                                           : gfg_big_mul(ctx, x, y);
}

void gfg_words_run(const gfg_words *net, gfg_big *values) {
    values[0] = gfg_big_of(1);
    for (int v = gfg_input_node(net, GFG_PORT_R, 0); v < net->nodes.len; v++)
        values[v] = gfg_node_value(net->ctx, values, &net->nodes.at[v]);
}
