#include "words/reduce.h"

#include <limits.h>

/* What a term adds to the LUTs of its own bits, through the wider sums after it. */
enum { TERM_OVERHEAD = 3, MOST_SHIFT = 61, MOST_ROUNDS = 16 };

/* The cheapest way to cover the bits below some position ends in a piece from `start`. */
typedef struct {
    int cost, start;
    bool is_table;
    gfg_signed_digits weight;
} piece;

static int index_bits(const gfg_word_builder *b) {
    return b->device->lut_inputs - gfg_fuses(b);
}

static void offer(piece *best, piece own) {
    if (own.cost < best->cost)
        *best = own;
}

static void offer_shifts(piece *plan, int start, int width, int bits, gfg_big size, bool negative) {
    if (size.size > 1 || gfg_big_limb(&size, 0) >> MOST_SHIFT)
        return;
    const int64_t value = gfg_big_low(size);
    const gfg_signed_digits weight = gfg_signed_digits_of(negative ? -value : value);
    const int room = bits - gfg_big_bits(gfg_big_of(value - 1));
    for (int length = 1; length <= room && start + length <= width; length++)
        offer(&plan[start + length],
              (piece){plan[start].cost + gfg_digit_count(weight) * (length + TERM_OVERHEAD) +
                          negative,
                      start, false, weight});
}

static void plan_fold(piece *plan, const gfg_word_builder *b, int width, gfg_big weight, int bits) {
    const gfg_prime *p = b->net.p;
    const int table = (gfg_fuses(b) ? 1 : 2) * b->net.p->bits + TERM_OVERHEAD;
    for (int end = 0; end <= width; end++)
        plan[end] = (piece){.cost = end ? INT_MAX : 0};
    for (int start = 0; start < width; start++, weight = gfg_mod_add(weight, weight, p)) {
        offer_shifts(plan, start, width, bits, weight, false);
        offer_shifts(plan, start, width, bits, gfg_big_sub(p->ctx, p->value, weight), true);
        for (int end = start + 1; end <= GFG_MIN(start + index_bits(b), width); end++)
            offer(&plan[end], (piece){plan[start].cost + table, start, .is_table = true});
    }
}

int gfg_fold_cost(const gfg_word_builder *b, int width, gfg_big factor, int bits) {
    piece plan[width + 1];
    plan_fold(plan, b, width, factor, bits);
    return plan[width].cost;
}

static gfg_integer table_of(gfg_word_builder *b, gfg_integer index, const gfg_big *entries) {
    index.is_signed = false;
    return gfg_words_value(&b->net, (gfg_word_node){GFG_WORD_TABLE, index, .entries = entries});
}

/* A table of x times the weight, modulo p. */
static gfg_integer multiple_of(gfg_word_builder *b, gfg_integer x, gfg_big weight) {
    const int count = 1 << gfg_integer_width(x);
    gfg_big *entries = GFG_NEW(b->net.ctx, gfg_big, count);
    for (int i = 0; i < count; i++)
        entries[i] = gfg_mod_mul(gfg_big_of(x.is_signed && 2 * i >= count ? i - count : i), weight,
                                 b->net.p);
    return table_of(b, x, entries);
}

void gfg_fold(gfg_word_builder *b, gfg_summands *terms, gfg_summand x, gfg_big factor, int bits) {
    gfg_ctx *ctx = b->net.ctx;
    const int zeros = gfg_integer_zeros(x.x),
              width = factor.size ? gfg_integer_width(x.x) - zeros : 0;
    factor = gfg_mod_shift(x.negative ? gfg_big_negated(factor) : factor, zeros, b->net.p);
    piece plan[width + 1];
    plan_fold(plan, b, width, factor, bits);
    for (int end = width; end > 0; end = plan[end].start) {
        const piece *own = &plan[end];
        const gfg_integer part = gfg_cut(ctx, x.x, zeros + own->start, zeros + end, 0);
        if (own->is_table && part.len) {
            const gfg_big weight = gfg_mod_shift(gfg_fuses(b) ? gfg_big_negated(factor) : factor,
                                                 own->start, b->net.p);
            gfg_include(b, terms, (gfg_summand){multiple_of(b, part, weight), false}, 0,
                        gfg_fuses(b));
        }
        for (int shift = 0; shift <= MOST_SHIFT; shift++)
            if ((own->weight.plus | own->weight.minus) >> shift & 1)
                gfg_include(b, terms, (gfg_summand){part, false}, shift,
                            own->weight.minus >> shift & 1);
    }
}

gfg_summand gfg_folded(gfg_word_builder *b, gfg_summand x, gfg_big factor, int bits) {
    gfg_summands terms = {0};
    gfg_fold(b, &terms, x, factor, bits);
    return gfg_total(b, terms);
}

/* The bits below p's top one are less than p. So a table on the rest, subtracted from them, leaves
 * more than -p. */
gfg_integer gfg_nearly_reduced(gfg_word_builder *b, gfg_summand sum) {

    gfg_words *net = &b->net;
    const int k = net->p->bits - 1;
    for (int round = 0; !gfg_is_reduced(net, sum.x, true) || (sum.negative && sum.x.len); round++) {
        const gfg_integer x = sum.x, zero = {0};
        const int width = gfg_integer_width(x);
        GFG_ASSERT(net->ctx, round < MOST_ROUNDS);
        if (width > k + index_bits(b))
            sum = gfg_folded(b, sum, gfg_big_of(1), k);
        else if (sum.negative)
            sum = (gfg_summand){gfg_words_apply(net, GFG_WORD_SUBTRACT, zero, x), false};
        else
            sum.x = gfg_words_apply(net, GFG_WORD_SUBTRACT, gfg_cut(net->ctx, x, 0, k, 0),
                                    multiple_of(b, gfg_cut(net->ctx, x, k, width, 0),
                                                gfg_mod_shift(gfg_big_of(-1), k, net->p)));
    }
    return sum.x;
}

/* A negative result gets p back. */
gfg_integer gfg_reduced(gfg_word_builder *b, gfg_summand sum) {
    gfg_words *net = &b->net;
    for (int round = 0; !gfg_is_reduced(net, sum.x, false) || (sum.negative && sum.x.len);
         round++) {
        const gfg_integer x = gfg_nearly_reduced(b, sum);
        const int width = gfg_integer_width(x);
        gfg_big *entries = GFG_NEW(net->ctx, gfg_big, 2);
        entries[1] = net->p->value;
        GFG_ASSERT(net->ctx, round < MOST_ROUNDS);
        sum = (gfg_summand){
            .x = gfg_is_reduced(net, x, false)
                     ? x
                     : gfg_words_apply(
                           net, GFG_WORD_ADD, x,
                           table_of(b, gfg_cut(net->ctx, x, width - 1, width, 0), entries))};
    }
    return sum.x;
}
