#include "spec/derive/chains.h"

#include "base/table.h"

enum { WIDEST_WINDOW = 6, NONE = -1 };

/* Digits in base p go by Horner's rule. Each is built from the left, in windows of its bits. With
 * `takes_runs`, the run of ones at its top is built as Itoh and Tsujii do, and the shorter runs on
 * the way to that serve again below. */
typedef struct {
    gfg_ctx *ctx;
    gfg_big p;
    int window;
    bool takes_runs;
    gfg_power_chain out;
    GFG_VEC(gfg_big) exponents;
    gfg_table index;
} builder;

static int find(builder *b, gfg_big exponent, int fresh) {
    const mp_limb_t *limbs = exponent.size > GFG_NEAR_LIMBS ? exponent.far : exponent.near;
    const size_t size = (size_t)exponent.size * sizeof *limbs;
    return fresh == NONE ? gfg_table_find(&b->index, limbs, size)
                         : gfg_table_intern(&b->index, limbs, size, fresh);
}

static int linked(builder *b, gfg_link link, gfg_big exponent) {
    const int number = find(b, exponent, b->exponents.len);
    if (number == b->exponents.len) {
        GFG_PUSH(b->ctx, b->out.links, link);
        GFG_PUSH(b->ctx, b->exponents, exponent);
        b->out.products += number && !link.twist;
    }
    return number;
}

static int added(builder *b, int x, int y) {
    return x == NONE ? y
                     : linked(b, (gfg_link){x, .y = y},
                              gfg_big_add(b->ctx, b->exponents.at[x], b->exponents.at[y]));
}

static int twisted(builder *b, int x) {
    return x == NONE ? x
                     : linked(b, (gfg_link){x, .twist = 1},
                              gfg_big_mul(b->ctx, b->exponents.at[x], b->p));
}

static int doubled(builder *b, int x, int times) {
    for (; times; times--)
        x = gfg_big_int(b->p) == 2 ? twisted(b, x) : added(b, x, x);
    return x;
}

static int ones(builder *b, int count) {
    if (count == 1)
        return 0;
    const int first = ones(b, count % 2 ? count - 1 : count / 2);
    return count % 2 ? added(b, doubled(b, first, 1), 0)
                     : added(b, doubled(b, first, count / 2), first);
}

static int small_odd(builder *b, int value) {
    const int known = find(b, gfg_big_of(value), NONE);
    if (known != NONE)
        return known;
    const int two = doubled(b, 0, 1);
    return added(b, small_odd(b, value - 2), two);
}

static int bit_of(gfg_big x, int bit) {
    return bit >= 0 && gfg_big_limb(&x, bit / 64) >> bit % 64 & 1;
}

/* The link for some bits from `top` down, which end in a one. Sets their number. */
static int piece_at(builder *b, gfg_big x, int top, bool is_first, int *length) {
    int value = 0, run = 0;
    for (*length = b->window; !bit_of(x, top + 1 - *length);)
        --*length;
    while (b->takes_runs && bit_of(x, top - run))
        run++;
    for (; run > *length; run--) {
        const int link = is_first
                             ? ones(b, run)
                             : find(b,
                                    gfg_big_sub(b->ctx, gfg_big_shift(b->ctx, gfg_big_of(1), run),
                                                gfg_big_of(1)),
                                    NONE);
        if (link != NONE) {
            *length = run;
            return link;
        }
    }
    for (int i = 0; i < *length; i++)
        value = 2 * value + bit_of(x, top - i);
    return small_odd(b, value);
}

static int by_bits(builder *b, gfg_big x) {
    int total = NONE;
    for (int top = gfg_big_bits(x) - 1, length; top >= 0; top -= length) {
        length = 1;
        const int piece = bit_of(x, top) ? piece_at(b, x, top, total == NONE, &length) : NONE;
        total = doubled(b, total, length);
        total = piece == NONE ? total : added(b, total, piece);
    }
    return total;
}

static int by_digits(builder *b, gfg_big x) {
    if (gfg_big_int(b->p) <= 2 || !x.size)
        return by_bits(b, x);
    mpz_t quotient, views[2];
    mpz_init(quotient);
    mpz_fdiv_q(quotient, gfg_big_view(views[0], &x), gfg_big_view(views[1], &b->p));
    const int high = twisted(b, by_digits(b, gfg_big_take(b->ctx, quotient))),
              digit = by_bits(b, gfg_big_mod(b->ctx, x, b->p));
    return digit == NONE ? high : added(b, high, digit);
}

static gfg_power_chain by_method(gfg_ctx *ctx, gfg_big exponent, gfg_big p, int method) {
    builder b = {ctx, p, 1 + method / 2, method % 2, .index = gfg_table_new(ctx)};
    linked(&b, (gfg_link){0}, gfg_big_of(1));
    const int last = by_digits(&b, exponent);
    b.out.last = last;
    return b.out;
}

gfg_power_chain gfg_short_chain(gfg_ctx *ctx, gfg_big exponent, gfg_big p) {
    int best = 0, least = INT32_MAX;
    for (int method = 0; method < 2 * GFG_MIN(WIDEST_WINDOW, gfg_big_bits(exponent)); method++) {
        const uint64_t mark = gfg_mark(ctx);
        const int products = by_method(ctx, exponent, p, method).products;
        gfg_release(ctx, mark);
        best = products < least ? method : best;
        least = GFG_MIN(least, products);
    }
    return by_method(ctx, exponent, p, best);
}
