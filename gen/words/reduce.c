#include "words/reduce.h"

#include <limits.h>

/* What a term adds to the LUTs of its own bits, through the wider sums after it. */
enum { TERM_OVERHEAD = 3, MOST_ROUNDS = 16 };

/* The cheapest way to cover the bits below some position ends in a piece from `start`. */
typedef struct {
    int cost, start;
    bool is_table, is_negative; /* The second says that it takes its weight less p. */
} piece;

static int index_bits(const gfg_word_builder *b) {
    return b->device->lut_inputs - gfg_fuses(b);
}

static void offer(piece *best, piece own) {
    if (own.cost < best->cost)
        *best = own;
}

/* The fewest powers of 2 with signs: those of `plus`, less those of `minus`. The caller clears
 * both. */
static void find_digits(mpz_t plus, mpz_t minus, gfg_big size) {
    const mpz_srcptr own = gfg_big_view((mpz_t){{0}}, &size);
    mpz_inits(plus, minus, NULL);
    mpz_mul_ui(plus, own, 3);
    mpz_xor(minus, plus, own);
    mpz_and(plus, plus, minus);
    mpz_and(minus, minus, own);
    mpz_fdiv_q_2exp(plus, plus, 1);
    mpz_fdiv_q_2exp(minus, minus, 1);
}

static void offer_shifts(piece *plan, gfg_ctx *ctx, int start, int width, int bits, gfg_big size,
                         bool negative) {
    const int room = bits - gfg_big_bits(gfg_big_sub(ctx, size, gfg_big_of(1)));
    if (room < 1)
        return;
    mpz_t plus, minus;
    find_digits(plus, minus, size);
    const int digits = (int)(mpz_popcount(plus) + mpz_popcount(minus));
    mpz_clears(plus, minus, NULL);
    for (int length = 1; length <= room && start + length <= width; length++)
        offer(&plan[start + length],
              (piece){plan[start].cost + digits * (length + TERM_OVERHEAD) + negative, start, false,
                      negative});
}

static void plan_fold(piece *plan, const gfg_word_builder *b, int width, gfg_big weight, int bits) {
    const gfg_prime *p = b->net.p;
    const int table = (gfg_fuses(b) ? 1 : 2) * b->net.p->bits + TERM_OVERHEAD;
    const uint64_t mark = gfg_mark(p->ctx);
    for (int end = 0; end <= width; end++)
        plan[end] = (piece){.cost = end ? INT_MAX : 0};
    for (int start = 0; start < width; start++, weight = gfg_mod_add(weight, weight, p)) {
        offer_shifts(plan, p->ctx, start, width, bits, weight, false);
        offer_shifts(plan, p->ctx, start, width, bits, gfg_big_sub(p->ctx, p->value, weight), true);
        for (int end = start + 1; end <= GFG_MIN(start + index_bits(b), width); end++)
            offer(&plan[end], (piece){plan[start].cost + table, start, .is_table = true});
    }
    gfg_release(p->ctx, mark);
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

static void add_shifts(gfg_word_builder *b, gfg_summands *terms, gfg_integer part, gfg_big size,
                       bool negative) {
    mpz_t views[2];
    find_digits(views[0], views[1], size);
    const gfg_big digits[] = {gfg_big_take(b->net.ctx, views[0]),
                              gfg_big_take(b->net.ctx, views[1])};
    for (int shift = 0; shift <= gfg_big_bits(size); shift++)
        for (int sign = 0; sign < 2; sign++)
            if (gfg_big_limb(&digits[sign], shift / 64) >> shift % 64 & 1)
                gfg_include(b, terms, (gfg_summand){part, false}, shift, sign != negative);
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
        const gfg_big weight = gfg_mod_shift(factor, own->start, b->net.p);
        if (own->is_table && part.len) {
            gfg_include(
                b, terms,
                (gfg_summand){multiple_of(b, part, gfg_fuses(b) ? gfg_big_negated(weight) : weight),
                              false},
                0, gfg_fuses(b));
        }
        if (!own->is_table)
            add_shifts(b, terms, part,
                       own->is_negative ? gfg_big_sub(ctx, b->net.p->value, weight) : weight,
                       own->is_negative);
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

static gfg_big gap_above(const gfg_prime *p) {
    return gfg_big_sub(p->ctx, gfg_big_shift(p->ctx, gfg_big_of(1), p->bits), p->value);
}

bool gfg_may_reduce_upwards(const gfg_prime *p) {
    return p->bits > GFG_WORD_BITS && 4 * gfg_big_bits(gap_above(p)) < p->bits;
}

/* The top, times c, goes to the rest. A signed top also brings 2^k - c, so that the sum is not
 * negative. That is the only wide addition. */
static gfg_integer with_top_folded(gfg_word_builder *b, gfg_integer x) {
    gfg_ctx *ctx = b->net.ctx;
    const int k = b->net.p->bits;
    const gfg_big c = gap_above(b->net.p);
    const gfg_integer top = gfg_bits_from(ctx, x, k);
    gfg_integer low = gfg_cut(ctx, x, 0, k, 0);
    gfg_summands terms = {0};
    if (!top.is_signed && gfg_integer_width(top) <= index_bits(b))
        return gfg_words_apply(&b->net, GFG_WORD_ADD, low, multiple_of(b, top, c));
    add_shifts(b, &terms, top, c, false);
    gfg_summand narrow = gfg_total(b, terms);
    if (narrow.negative || narrow.x.is_signed) {
        terms.len = 0;
        gfg_include(b, &terms, narrow, 0, false);
        gfg_include(b, &terms, (gfg_summand){gfg_integer_of(ctx, c), true}, 0, false);
        narrow = gfg_total(b, terms);
        low = gfg_joined(ctx, gfg_shifted(ctx, gfg_integer_of(ctx, gfg_big_of(1)), k), low);
    }
    return gfg_words_apply(&b->net, narrow.negative ? GFG_WORD_SUBTRACT : GFG_WORD_ADD, low,
                           narrow.x);
}

/* Below 2 p, x + c has bit k set if x is too large. x then gets c and otherwise 2^k, so that bit k
 * of the sum is always set. */
static gfg_integer reduced_upwards(gfg_word_builder *b, gfg_summand sum) {
    gfg_words *net = &b->net;
    const gfg_prime *p = net->p;
    for (int round = 0; gfg_integer_width(sum.x) > p->bits * 3 / 2 || sum.negative; round++) {
        GFG_ASSERT(net->ctx, round < MOST_ROUNDS);
        sum = sum.negative ? (gfg_summand){.x = gfg_words_apply(net, GFG_WORD_SUBTRACT,
                                                                (gfg_integer){0}, sum.x)}
                           : gfg_folded(b, sum, gfg_big_of(1), gfg_upwards_fold_bits(p));
    }
    gfg_integer x = sum.x;
    for (int round = 0; x.is_signed || gfg_big_compare(gfg_integer_range(net, x).high,
                                                       gfg_big_shift(net->ctx, p->value, 1)) >= 0;
         round++) {
        GFG_ASSERT(net->ctx, round < MOST_ROUNDS);
        x = with_top_folded(b, x);
    }
    if (gfg_is_reduced(net, x, false))
        return x;
    gfg_big *entries = GFG_NEW(net->ctx, gfg_big, 2);
    entries[0] = gfg_big_shift(net->ctx, gfg_big_of(1), p->bits);
    entries[1] = gap_above(p);
    const gfg_integer test =
        gfg_words_apply(net, GFG_WORD_ADD, x, gfg_integer_of(net->ctx, entries[1]));
    return gfg_cut(net->ctx,
                   gfg_words_apply(net, GFG_WORD_ADD, x,
                                   table_of(b, gfg_bits_from(net->ctx, test, p->bits), entries)),
                   0, p->bits, 0);
}

/* A negative result gets p back. */ gfg_integer gfg_reduced(gfg_word_builder *b, gfg_summand sum) {
    gfg_words *net = &b->net;
    if (b->reduces_upwards && sum.x.len && gfg_integer_width(sum.x) > net->p->bits)
        return reduced_upwards(b, sum);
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
