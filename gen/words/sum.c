#include "words/sum.h"

enum { MOST_TO_JOIN = 64 };

gfg_signed_digits gfg_signed_digits_of(int64_t value) {
    const uint64_t size = (uint64_t)(value < 0 ? -value : value), triple = 3 * size,
                   up = (triple & ~size) >> 1, down = (size & ~triple) >> 1;
    return value < 0 ? (gfg_signed_digits){down, up} : (gfg_signed_digits){up, down};
}

void gfg_include(gfg_word_builder *b, gfg_summands *terms, gfg_summand x, int shift,
                 bool negative) {
    const gfg_summand term = {gfg_shifted(b->net.ctx, x.x, shift), x.negative != negative};
    if (x.x.len)
        GFG_PUSH(b->net.ctx, *terms, term);
}

static bool lies_below(gfg_summand low, gfg_summand high) {
    return low.negative == high.negative && !low.x.is_signed &&
           gfg_integer_width(low.x) <= gfg_integer_zeros(high.x);
}

/* The bits below the second operand pass the adder by. */
static gfg_summand sum_of_two(gfg_word_builder *b, gfg_summand first, gfg_summand second) {
    gfg_ctx *ctx = b->net.ctx;
    const bool subtracts = first.negative != second.negative;
    if (subtracts ? first.negative : gfg_integer_zeros(second.x) < gfg_integer_zeros(first.x))
        return sum_of_two(b, second, first);
    if (lies_below(first, second))
        return (gfg_summand){gfg_joined(ctx, second.x, first.x), first.negative};
    const int zeros = gfg_integer_zeros(second.x),
              k = first.x.is_signed ? GFG_MIN(zeros, gfg_integer_width(first.x) - 1) : zeros;
    const gfg_integer high =
        gfg_words_apply(&b->net, subtracts ? GFG_WORD_SUBTRACT : GFG_WORD_ADD,
                        gfg_bits_from(ctx, first.x, k), gfg_bits_from(ctx, second.x, k));
    return (gfg_summand){gfg_joined(ctx, gfg_shifted(ctx, high, k), gfg_cut(ctx, first.x, 0, k, 0)),
                         first.negative};
}

/* An adder comes with it: a DSP block's, or one in the LUTs of its own logic. */
static bool brings_adder(const gfg_word_builder *b, gfg_summand term) {
    const gfg_word_node *node = gfg_node_behind(&b->net, term.x);
    return node && !b->is_balanced &&
           (node->op == GFG_WORD_MULTIPLY
                ? b->device->post_adder > 0
                : node->op > GFG_WORD_MULTIPLY && term.negative && gfg_fuses(b));
}

static int64_t turn_of(const gfg_word_builder *b, gfg_summand term) {
    int level = 0;
    for (int i = 0; b->is_balanced && i < term.x.len; i++)
        level = GFG_MAX(level, b->net.nodes.at[term.x.runs[i].node].level);
    return (int64_t)level << 32 | gfg_integer_width(term.x);
}

static gfg_summand take_first(const gfg_word_builder *b, gfg_summands *terms) {
    int best = 0;
    int64_t least = turn_of(b, terms->at[0]);
    for (int i = 1; i < terms->len; i++) {
        const int64_t turn = turn_of(b, terms->at[i]);
        best = turn < least ? i : best;
        least = GFG_MIN(least, turn);
    }
    const gfg_summand taken = terms->at[best];
    for (terms->len--; best < terms->len; best++)
        terms->at[best] = terms->at[best + 1];
    return taken;
}

static void join_disjoint(gfg_word_builder *b, gfg_summands *terms) {
    for (int i = 0; i < terms->len && terms->len <= MOST_TO_JOIN; i++)
        for (int j = 0; j < terms->len && i < terms->len; j++)
            if (lies_below(terms->at[i], terms->at[j])) {
                terms->at[i] = sum_of_two(b, terms->at[i], terms->at[j]);
                terms->at[j] = terms->at[--terms->len];
            }
}

/* The narrowest two go first, or the earliest. */
static gfg_summand tree_of(gfg_word_builder *b, gfg_summands terms) {
    join_disjoint(b, &terms);
    while (terms.len > 1) {
        const gfg_summand first = take_first(b, &terms), second = take_first(b, &terms);
        gfg_include(b, &terms, sum_of_two(b, first, second), 0, false);
    }
    return terms.len ? terms.at[0] : (gfg_summand){0};
}

/* Terms that bring an adder follow the others, one by one. */
gfg_summand gfg_total(gfg_word_builder *b, gfg_summands terms) {
    gfg_summands plain[2] = {{0}}, halves = {0}, chained = {0};
    for (int i = 0; i < terms.len; i++)
        gfg_include(b,
                    brings_adder(b, terms.at[i])
                        ? &chained
                        : &plain[b->pairs_like_signs && terms.at[i].negative],
                    terms.at[i], 0, false);
    for (int sign = 0; sign < 2; sign++)
        gfg_include(b, &halves, tree_of(b, plain[sign]), 0, false);
    gfg_summand total = tree_of(b, halves);
    int *zeros = GFG_NEW(b->net.ctx, int, chained.len);
    for (int i = 0; i < chained.len; i++)
        zeros[i] = gfg_integer_zeros(chained.at[i].x);
    const int *order = gfg_order_by(b->net.ctx, zeros, chained.len);
    for (int i = 0; i < chained.len; i++) {
        const gfg_summand next = chained.at[order[i]];
        const bool starts =
            !total.x.len &&
            (chained.len == 1 || gfg_node_behind(&b->net, next.x)->op == GFG_WORD_MULTIPLY);
        total = starts ? next : sum_of_two(b, total, next);
    }
    return total;
}
