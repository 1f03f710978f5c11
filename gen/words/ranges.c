/* Interval arithmetic, and one rule beyond it.
 *
 * A reduction ends in x + T[h], where h is the top of x. Its range is small only because the entry
 * suits the rest of x. So a sum with a table is bounded for each value of h in turn. */
#include "words/words.h"

/* A node whose range is taken to be narrower, or -1. */
typedef struct {
    int node;
    gfg_range range;
} assumption;

static const assumption nothing = {.node = -1};

static gfg_wide power_of_two(int k) {
    return gfg_wide_shift(gfg_wide_of(1), k);
}

static gfg_wide ones(int count) {
    return gfg_wide_sub(power_of_two(count), gfg_wide_of(1));
}

static gfg_range exactly(gfg_wide value) {
    return (gfg_range){value, value};
}

static gfg_range hull(gfg_range a, gfg_range b) {
    return (gfg_range){gfg_wide_compare(a.low, b.low) < 0 ? a.low : b.low,
                       gfg_wide_compare(a.high, b.high) > 0 ? a.high : b.high};
}

static gfg_range sum(gfg_range a, gfg_range b, bool subtract) {
    return subtract ? (gfg_range){gfg_wide_sub(a.low, b.high), gfg_wide_sub(a.high, b.low)}
                    : (gfg_range){gfg_wide_add(a.low, b.low), gfg_wide_add(a.high, b.high)};
}

int gfg_range_bits(gfg_range range) {
    const int low = gfg_wide_bits(range.low), high = gfg_wide_bits(range.high);
    return GFG_MAX(low, high);
}

gfg_range gfg_range_above(gfg_range range, int k) {
    return (gfg_range){gfg_wide_shift(range.low, -k), gfg_wide_shift(range.high, -k)};
}

/* Bits keep the order of the values until those wrap around. Signed bits wrap half a turn later. */
static gfg_range range_of_run(gfg_range node, gfg_run run, bool is_signed) {
    const gfg_range half = exactly(is_signed ? power_of_two(run.count - 1) : gfg_wide_of(0)),
                    moved = sum(gfg_range_above(node, run.first), half, false),
                    turns = gfg_range_above(moved, run.count),
                    within = gfg_wide_compare(turns.low, turns.high)
                                 ? (gfg_range){.high = ones(run.count)}
                                 : sum(moved, gfg_range_above(turns, -run.count), true);
    return gfg_range_above(sum(within, half, true), -run.at);
}

static gfg_range range_under(const gfg_words *net, gfg_integer x, const assumption *given) {
    gfg_range total = exactly(gfg_wide_of(0));
    for (int i = 0; i < x.len; i++) {
        const int node = x.runs[i].node;
        total = sum(total,
                    range_of_run(node == given->node ? given->range : net->nodes.at[node].range,
                                 x.runs[i], x.is_signed && i + 1 == x.len),
                    false);
    }
    return total;
}

gfg_range gfg_range_of(const gfg_words *net, gfg_integer x) {
    return range_under(net, x, &nothing);
}

bool gfg_is_reduced(const gfg_words *net, gfg_integer x) {
    const gfg_range range = gfg_range_of(net, x);
    return !gfg_wide_negative(range.low) && gfg_wide_compare(range.high, gfg_wide_of(net->p)) < 0;
}

/* Returns false if the rule does not apply. */
static bool by_each_index(gfg_range *out, const gfg_words *net, gfg_integer x, gfg_integer entry,
                          bool subtract) {
    const gfg_word_node *table = gfg_node_behind(net, entry);
    if (!table || table->op != GFG_WORD_TABLE || table->x.len != 1 || table->x.runs[0].at)
        return false;
    const gfg_run index = table->x.runs[0];
    const gfg_range whole = net->nodes.at[index.node].range,
                    tops = gfg_range_above(whole, index.first);
    if (gfg_range_bits(tops) > GFG_MOST_INDEX_BITS)
        return false;
    for (gfg_wide h = tops.low; gfg_wide_compare(h, tops.high) <= 0;
         h = gfg_wide_add(h, gfg_wide_of(1))) {
        const bool is_first = !gfg_wide_compare(h, tops.low),
                   is_last = !gfg_wide_compare(h, tops.high);
        const gfg_wide start = gfg_wide_shift(h, index.first),
                       value =
                           gfg_wide_of(table->entries[h.limbs[0] % ((uint64_t)1 << index.count)]);
        const assumption given = {index.node,
                                  {is_first ? whole.low : start,
                                   is_last ? whole.high : gfg_wide_add(start, ones(index.first))}};
        const gfg_range own = sum(range_under(net, x, &given),
                                  exactly(gfg_wide_shift(value, entry.runs[0].at)), subtract);
        *out = is_first ? own : hull(*out, own);
    }
    return true;
}

static gfg_range product(gfg_range a, gfg_range b) {
    return hull(hull(exactly(gfg_wide_mul(a.low, b.low)), exactly(gfg_wide_mul(a.low, b.high))),
                hull(exactly(gfg_wide_mul(a.high, b.low)), exactly(gfg_wide_mul(a.high, b.high))));
}

gfg_range gfg_node_range(const gfg_words *net, const gfg_word_node *node) {
    const bool subtracts = node->op == GFG_WORD_SUBTRACT;
    gfg_range range = exactly(gfg_wide_of(node->entries ? node->entries[0] : 1));
    for (int i = 0; node->entries && i < 1 << gfg_integer_width(node->x); i++)
        range = hull(range, exactly(gfg_wide_of(node->entries[i])));
    switch (node->op) {
    case GFG_WORD_INPUT:
        return (gfg_range){.high = gfg_wide_of(net->p - 1)};
    case GFG_WORD_ADD:
    case GFG_WORD_SUBTRACT:
        if (by_each_index(&range, net, node->x, node->y, subtracts) ||
            (!subtracts && by_each_index(&range, net, node->y, node->x, false)))
            return range;
        return sum(gfg_range_of(net, node->x), gfg_range_of(net, node->y), subtracts);
    case GFG_WORD_MULTIPLY:
    case GFG_WORD_MASK:
        return product(gfg_range_of(net, node->x), gfg_range_of(net, node->y));
    default:
        return range;
    }
}

gfg_wide gfg_integer_value(const gfg_wide *values, gfg_integer x) {
    gfg_wide total = gfg_wide_of(0);
    for (int r = 0; r < x.len; r++) {
        const gfg_run *run = &x.runs[r];
        const gfg_wide above = gfg_wide_shift(values[run->node], -run->first),
                       beyond = gfg_wide_shift(gfg_wide_shift(above, -run->count), run->count);
        total = gfg_wide_add(total, gfg_wide_shift(gfg_wide_sub(above, beyond), run->at));
    }
    const int width = gfg_integer_width(x);
    return x.is_signed && gfg_wide_bits(total) == width ? gfg_wide_sub(total, power_of_two(width))
                                                        : total;
}

void gfg_words_run(const gfg_words *net, gfg_wide *values) {
    values[0] = gfg_wide_of(1);
    for (int v = gfg_input_node(net, GFG_PORT_R, 0); v < net->nodes.len; v++) {
        const gfg_word_node *node = &net->nodes.at[v];
        const gfg_wide x = gfg_integer_value(values, node->x),
                       y = gfg_integer_value(values, node->y);
        values[v] = node->op == GFG_WORD_TABLE      ? gfg_wide_of(node->entries[x.limbs[0]])
                    : node->op == GFG_WORD_ADD      ? gfg_wide_add(x, y)
                    : node->op == GFG_WORD_SUBTRACT ? gfg_wide_sub(x, y)
                                                    : gfg_wide_mul(x, y);
    }
}
