#include "words/limbs.h"

#include <string.h>

/* Synthesis leaves a smaller product to the LUTs. */
enum { LEAST_BLOCK_OPERAND = 3, LEAST_BLOCK_PRODUCT = 12, LEAST_TO_CUT = 6 };
/* A narrow product is planned for every number of blocks up to this. */
enum { NARROW_BLOCKS = 24 };
/* Over a wide prime, only parts of up to so many bits count as narrow. */
enum { NARROW_PART_BITS = 54 };
/* A product of more bits is only cut in the middle. */
enum { MOST_ALIGNED_BITS = 400 };
/* The planner starts afresh when half of either is taken. */
enum { SLOTS = 1 << 18, POOL = 1 << 23 };

typedef struct {
    int width;
    bool is_signed;
} size;

typedef enum { NO_WAY, ROWS, BLOCK, CUT_X, CUT_Y, KARATSUBA, SQUARES } method;

typedef struct {
    int cost;
    uint16_t method : 4, at : 12;
    uint16_t blocks[2]; /* Of the low and the high product. Any middle one has the rest. */
    uint16_t next; /* If it is on the lower convex hull, the blocks of the next way there, or 0. */
} way;

/* By the number of blocks. */
typedef struct {
    way *at;
    int len;
    uint32_t key;
} ways;

struct gfg_limb_planner {
    gfg_ctx *ctx;
    const gfg_device *device;
    bool is_balanced;
    int surcharge, narrow_bits;
    int slots, used;
    ways known[SLOTS];
    way pool[POOL];
};

typedef struct {
    size x, y;
    int sharing; /* For 1, 2, and 4 or more pairs. */
    bool is_square;
} problem;

gfg_limb_planner *gfg_limb_planner_new(const gfg_prime *p, const gfg_device *device,
                                       bool is_balanced, int surcharge) {
    gfg_limb_planner *planner = GFG_NEW(p->ctx, gfg_limb_planner, 1);
    planner->ctx = p->ctx;
    planner->narrow_bits = p->bits > GFG_WORD_BITS ? NARROW_PART_BITS : GFG_NARROW_FACTOR_BITS + 1;
    planner->device = device;
    planner->is_balanced = is_balanced;
    planner->surcharge = surcharge;
    return planner;
}

static bool fits_block(const gfg_device *device, size x, size y) {
    if (!device->block[0])
        return x.width > 1 && y.width > 1;
    const bool as_they_are = device->takes_unsigned && !x.is_signed && !y.is_signed;
    const int first = x.width + (!x.is_signed && !as_they_are),
              second = y.width + (!y.is_signed && !as_they_are);
    return GFG_MIN(x.width, y.width) >= LEAST_BLOCK_OPERAND &&
           x.width + y.width >= LEAST_BLOCK_PRODUCT && GFG_MAX(first, second) <= device->block[0] &&
           GFG_MIN(first, second) <= device->block[1];
}

static size high_part(size x, int at) {
    return (size){x.width - at, x.is_signed};
}

static size difference(size x, int at) {
    return (size){GFG_MAX(at, x.width - at - x.is_signed) + 1 + x.is_signed, true};
}

/* The products that a method leaves: 0 for the low one, 1 for the high and 2 for the middle. */
static problem part_of(problem whole, method how, int at, int which) {
    whole.is_square = how == SQUARES && which < 2;
    if (how == SQUARES && which == 2)
        return (problem){{at, false}, high_part(whole.y, at), whole.sharing, false};
    for (int side = 0; side < 2; side++) {
        size *own = side ? &whole.y : &whole.x;
        if (how != (side ? CUT_X : CUT_Y))
            *own = which == 0   ? (size){at, false}
                   : which == 1 ? high_part(*own, at)
                                : difference(*own, at);
    }
    return whole;
}

static const ways *ways_for(gfg_limb_planner *planner, problem own);

/* An adder that follows a product, which may have come from a block with one of its own. */
static int adder_after(const gfg_limb_planner *planner, const way *product, int luts, int width) {
    return product->method == BLOCK && !planner->is_balanced && width <= planner->device->post_adder
               ? 0
               : luts;
}

static void offer(ways *best, int blocks, way own) {
    if (blocks < best->len && (!best->at[blocks].method || own.cost < best->at[blocks].cost))
        best->at[blocks] = own;
}

static bool is_wide(const gfg_limb_planner *planner, problem own) {
    return GFG_MAX(own.x.width, own.y.width) > planner->narrow_bits;
}

/* One way to cut a problem, and the ways for its low, its high and its middle product. */
typedef struct {
    problem whole;
    method how;
    int at, differences;
    const ways *parts[3];
} cut;

static void try_blocks(ways *best, const gfg_limb_planner *planner, const cut *c,
                       const int blocks[3]) {
    const way *low = &c->parts[0]->at[blocks[0]], *high = &c->parts[1]->at[blocks[1]],
              *middle = &c->parts[2]->at[blocks[2]];
    const problem own = c->whole;
    const bool has_middle = c->how >= KARATSUBA, counts_overlap = planner->device->adds_in_luts;
    const int above = own.x.width + own.y.width - c->at, first = above - has_middle * c->at,
              overlap = has_middle        ? c->at
                        : c->how == CUT_X ? own.y.width
                                          : own.x.width;
    int shared = adder_after(planner, high, counts_overlap ? overlap : first, first);
    if (c->how == SQUARES)
        shared = adder_after(planner, middle, counts_overlap ? own.x.width : above, above - 1);
    else if (has_middle)
        shared += GFG_MIN(adder_after(planner, middle, above, above + 1) +
                              (counts_overlap ? first : above),
                          adder_after(planner, middle, first, first) + above);
    offer(best, blocks[0] + blocks[1] + blocks[2],
          (way){low->cost + high->cost + middle->cost + c->differences + (shared >> own.sharing),
                c->how & 0xfU, (unsigned)c->at & 0xfffU,
                .blocks = {(uint16_t)blocks[0], (uint16_t)blocks[1]}});
}

static void try_all_blocks(ways *best, const gfg_limb_planner *planner, const cut *c) {
    for (int i = 0; i < c->parts[0]->len; i++)
        for (int j = 0; c->parts[0]->at[i].method && j < GFG_MIN(c->parts[1]->len, best->len - i);
             j++)
            for (int k = 0;
                 c->parts[1]->at[j].method && k < GFG_MIN(c->parts[2]->len, best->len - i - j); k++)
                if (c->parts[2]->at[k].method)
                    try_blocks(best, planner, c, (const int[]){i, j, k});
}

/* The LUTs that each block saves, from one number of them to a greater. */
static double gain_of(const ways *own, int from, int to) {
    return (double)(own->at[from].cost - own->at[to].cost) / (to - from);
}

/* The part that gains the most takes the next step. */
static void try_along_hulls(ways *best, const gfg_limb_planner *planner, const cut *c) {
    int blocks[3] = {0};
    for (int next = 0; next >= 0;) {
        try_blocks(best, planner, c, blocks);
        double most = 0;
        next = -1;
        for (int i = 0; i < 3; i++) {
            const int to = c->parts[i]->at[blocks[i]].next;
            if (to && gain_of(c->parts[i], blocks[i], to) > most) {
                most = gain_of(c->parts[i], blocks[i], to);
                next = i;
            }
        }
        if (next >= 0)
            blocks[next] = c->parts[next]->at[blocks[next]].next;
    }
}

/* Also drops the ways beyond the cheapest, which no product would take. */
static void find_hull(ways *own) {
    int hull[GFG_MAX(own->len, 1)], count = 0, cheapest = 0;
    for (int blocks = 1; blocks < own->len; blocks++)
        if (own->at[blocks].method && own->at[blocks].cost < own->at[cheapest].cost)
            cheapest = blocks;
    own->len = cheapest + 1;
    for (int blocks = 0; blocks < own->len; blocks++) {
        if (!own->at[blocks].method)
            continue;
        while (count > 1 && gain_of(own, hull[count - 2], hull[count - 1]) <
                                gain_of(own, hull[count - 1], blocks))
            count--;
        hull[count++] = blocks;
    }
    for (int i = 1; i < count; i++)
        own->at[hull[i - 1]].next = (uint16_t)hull[i];
}

static void try_cut(ways *best, gfg_limb_planner *planner, problem own, method how, int at) {
    const ways no_product = {&(way){.method = ROWS}, .len = 1};
    const bool has_middle = how >= KARATSUBA;
    const problem third = part_of(own, how, at, 2);
    if (at < 1 || (how != CUT_Y && at >= own.x.width) || (how != CUT_X && at >= own.y.width) ||
        (has_middle && (third.x.width >= own.x.width || third.y.width >= own.y.width)))
        return;
    cut c = {own, how, at, .differences = (how == KARATSUBA) * (third.x.width + third.y.width)};
    for (int i = 0; i < 3; i++)
        c.parts[i] =
            i < 2 || has_middle ? ways_for(planner, part_of(own, how, at, i)) : &no_product;
    (is_wide(planner, own) ? try_along_hulls : try_all_blocks)(best, planner, &c);
}

/* In the middle; or a block's width from either end, or in a wide product from the middle. Cutting
 * only the shorter factor of that would give ever thinner ones. */
static void try_cuts(ways *best, gfg_limb_planner *planner, problem own, method how, size x) {
    const gfg_device *device = planner->device;
    const int longer = GFG_MAX(own.x.width, own.y.width);
    if (x.width < LEAST_TO_CUT || (is_wide(planner, own) && 3 * x.width < 2 * longer))
        return;
    for (int at = (x.width - 1) / 2; at <= (x.width + 1) / 2; at++)
        try_cut(best, planner, own, how, at);
    for (int side = 0; side < 2 && longer <= MOST_ALIGNED_BITS; side++)
        for (int limb = device->block[side] - 1;
             limb < device->block[side] + device->takes_unsigned; limb++) {
            const int below = x.width / 2 / GFG_MAX(limb, 1) * limb;
            try_cut(best, planner, own, how, is_wide(planner, own) ? below : limb);
            try_cut(best, planner, own, how,
                    is_wide(planner, own) ? below + limb : x.width - limb - x.is_signed);
        }
}

/* No way has more blocks than the schoolbook method with the block's shorter side. */
static int most_blocks(const gfg_limb_planner *planner, problem own) {
    const gfg_device *device = planner->device;
    const int limb = GFG_MAX(device->block[1] - 1, 1);
    return !is_wide(planner, own) ? NARROW_BLOCKS
           : !device->block[0]
               ? 3
               : GFG_MIN((own.x.width / limb + 1) * (own.y.width / limb + 1), UINT16_MAX);
}

/* It has no ways if it is new. */
static ways *slot_for(gfg_limb_planner *planner, problem own) {
    const uint32_t key = (uint32_t)(2 * own.x.width + own.x.is_signed) << 16 |
                         (uint32_t)(2 * own.y.width + own.y.is_signed) << 3 |
                         (uint32_t)own.sharing << 1 | own.is_square;
    uint64_t slot = gfg_mix(key) % SLOTS;
    while (planner->known[slot].at && planner->known[slot].key != key)
        slot = (slot + 1) % SLOTS;
    ways *found = &planner->known[slot];
    if (!found->at) {
        *found = (ways){planner->pool + planner->used, most_blocks(planner, own) + 1, key};
        planner->used += found->len;
        GFG_ASSERT(planner->ctx, ++planner->slots < SLOTS && planner->used <= POOL);
    }
    return found;
}

static const ways *ways_for(gfg_limb_planner *planner, problem own) {
    const gfg_device *device = planner->device;
    ways *best = slot_for(planner, own);
    if (best->at[0].method)
        return best;
    const int width = own.x.width + own.y.width, rows = GFG_MIN(own.x.width, own.y.width),
              for_each_bit =
                  (device->adds_in_luts && !planner->is_balanced ? 1 : 2) + planner->surcharge;
    offer(best, 0, (way){for_each_bit * rows * (width - rows + 1), .method = ROWS});
    if (fits_block(device, own.x, own.y)) {
        const way block = {.method = BLOCK};
        offer(best, 1,
              (way){adder_after(planner, &block, width - (width >> own.sharing), width),
                    .method = BLOCK});
    } else if (device->block[0] && rows >= LEAST_BLOCK_OPERAND) {
        try_cuts(best, planner, own, CUT_X, own.x);
        try_cuts(best, planner, own, CUT_Y, own.y);
        try_cuts(best, planner, own, KARATSUBA, own.x.width < own.y.width ? own.x : own.y);
    }
    if (own.is_square && (device->block[0] || !fits_block(device, own.x, own.y)))
        try_cuts(best, planner, own, SQUARES, own.x);
    find_hull(best);
    return best;
}

static size size_of(gfg_integer x) {
    return (size){gfg_integer_width(x), x.is_signed};
}

static size holding_both(size a, size b) {
    const bool is_signed = a.is_signed || b.is_signed;
    return (size){GFG_MAX(a.width - a.is_signed, b.width - b.is_signed) + is_signed, is_signed};
}

static problem problem_of(gfg_pairs pairs) {
    problem out = {.sharing = (pairs.len > 1) + (pairs.len > 3), .is_square = pairs.len};
    for (int i = 0; i < pairs.len; i++) {
        out.x = holding_both(out.x, size_of(pairs.at[i].x.x));
        out.y = holding_both(out.y, size_of(pairs.at[i].y.x));
        out.is_square &= gfg_same_integer(pairs.at[i].x.x, pairs.at[i].y.x);
    }
    return out;
}

gfg_ints gfg_product_costs(gfg_ctx *ctx, gfg_limb_planner *planner, gfg_pairs pairs) {
    if (planner->slots > SLOTS / 2 || planner->used > POOL / 2) {
        memset(planner->known, 0, sizeof planner->known);
        memset(planner->pool, 0, (size_t)planner->used * sizeof *planner->pool);
        planner->slots = planner->used = 0;
    }
    const ways *all = ways_for(planner, problem_of(pairs));
    const gfg_ints costs = {GFG_NEW(ctx, int, all->len), all->len, 0};
    for (int i = 0; i < all->len; i++)
        costs.at[i] = all->at[i].method ? all->at[i].cost : -1;
    return costs;
}

/* The wider operand, masked by each bit of the other. A bit that is always set takes no mask. */
static void add_rows(gfg_word_builder *b, gfg_summands *terms, gfg_integer x, gfg_integer y,
                     int shift, bool negative) {
    if (!gfg_is_number(y) && (gfg_is_number(x) || gfg_integer_width(x) < gfg_integer_width(y))) {
        add_rows(b, terms, y, x, shift, negative);
        return;
    }
    for (int i = 0; i < gfg_integer_width(y); i++) {
        gfg_integer bit = gfg_cut(b->net.ctx, y, i, i + 1, 0);
        const bool is_sign = bit.is_signed;
        bit.is_signed = false;
        if (bit.len)
            gfg_include(b, terms,
                        (gfg_summand){gfg_is_number(bit)
                                          ? x
                                          : gfg_words_apply(&b->net, GFG_WORD_MASK, x, bit),
                                      is_sign},
                        shift + i, negative);
    }
}

static void add_leaves(gfg_word_builder *b, gfg_summands *terms, gfg_pairs pairs, method how,
                       bool flips) {
    gfg_ctx *ctx = b->net.ctx;
    for (int i = 0; i < pairs.len; i++) {
        const gfg_pair pair = pairs.at[i];
        const int x_zeros = gfg_integer_zeros(pair.x.x), y_zeros = gfg_integer_zeros(pair.y.x);
        const gfg_integer x = gfg_bits_from(ctx, pair.x.x, x_zeros),
                          y = gfg_bits_from(ctx, pair.y.x, y_zeros);
        const bool negative = (pair.x.negative != pair.y.negative) != flips;
        if (how == BLOCK && fits_block(b->device, size_of(x), size_of(y)) && !gfg_is_number(x) &&
            !gfg_is_number(y))
            gfg_include(b, terms,
                        (gfg_summand){gfg_words_apply(&b->net, GFG_WORD_MULTIPLY, x, y), negative},
                        x_zeros + y_zeros, false);
        else
            add_rows(b, terms, x, y, x_zeros + y_zeros, negative);
    }
}

/* A product is best added, and a row that shares its adder's LUTs must be subtracted. */
static gfg_summand sum_of_leaves(gfg_word_builder *b, gfg_pairs pairs, method how) {
    const bool flips = pairs.len && (pairs.at[0].x.negative != pairs.at[0].y.negative) !=
                                        (how == ROWS && gfg_fuses(b));
    gfg_summands terms = {0};
    add_leaves(b, &terms, pairs, how, flips);
    gfg_summand sum = gfg_total(b, terms);
    sum.negative ^= flips;
    return sum;
}

/* The low limb, the high one, or the first minus the second, or the other way around. A signed
 * integer that ends below the cut stays whole. */
static gfg_summand limb_of(gfg_word_builder *b, gfg_summand x, int at, int which, bool reversed) {
    const gfg_integer low = gfg_cut(b->net.ctx, x.x, 0, at, 0),
                      high = gfg_bits_from(b->net.ctx, x.x, at);
    if (which < 2)
        return (gfg_summand){which ? high : low, x.negative};
    if (!low.len || !high.len)
        return (gfg_summand){low.len ? low : high, x.negative != (reversed == (low.len > 0))};
    return (gfg_summand){
        gfg_words_apply(&b->net, GFG_WORD_SUBTRACT, reversed ? high : low, reversed ? low : high),
        x.negative};
}

static gfg_summand plus_shifted(gfg_word_builder *b, gfg_summand x, gfg_summand y, int shift) {
    gfg_summands terms = {0};
    gfg_include(b, &terms, x, 0, false);
    gfg_include(b, &terms, y, shift, false);
    return gfg_total(b, terms);
}

/* With s = 2^at, Karatsuba's product is (1 + s)(low + s high) + s (x0 - x1)(y1 - y0). A square is
 * low + s^2 high + 2 s x0 x1, whose first two do not overlap. */
static gfg_summand follow(gfg_word_builder *b, gfg_limb_planner *planner, gfg_pairs pairs,
                          problem own, int blocks) {
    const way chosen = ways_for(planner, own)->at[blocks];
    const method how = chosen.method;
    if (how == ROWS || how == BLOCK)
        return sum_of_leaves(b, pairs, how);
    gfg_summand parts[3] = {{{0}, false}};
    for (int which = 0; which < (how >= KARATSUBA ? 3 : 2); which++) {
        gfg_pairs limbs = {0};
        for (int i = 0; i < pairs.len; i++) {
            gfg_pair pair = pairs.at[i];
            const bool is_mixed = how == SQUARES && which == 2;
            pair.x =
                how == CUT_Y ? pair.x : limb_of(b, pair.x, chosen.at, is_mixed ? 0 : which, false);
            pair.y =
                how == CUT_X ? pair.y : limb_of(b, pair.y, chosen.at, is_mixed ? 1 : which, true);
            if (pair.x.x.len && pair.y.x.len)
                GFG_PUSH(b->net.ctx, limbs, pair);
        }
        parts[which] =
            follow(b, planner, limbs, part_of(own, how, chosen.at, which),
                   which < 2 ? chosen.blocks[which] : blocks - chosen.blocks[0] - chosen.blocks[1]);
    }
    if (how == SQUARES)
        return plus_shifted(b, plus_shifted(b, parts[0], parts[1], 2 * chosen.at), parts[2],
                            chosen.at + 1);
    const gfg_summand outer = plus_shifted(b, parts[0], parts[1], chosen.at);
    if (how != KARATSUBA)
        return outer;
    /* The middle product takes in all of the outer sum if its block's adder has room, and otherwise
     * only the bits that overlap it. */
    if (gfg_integer_width(outer.x) < b->device->post_adder && !b->is_balanced)
        return plus_shifted(b, outer, plus_shifted(b, outer, parts[2], 0), chosen.at);
    return plus_shifted(b, plus_shifted(b, outer, parts[2], chosen.at), outer, chosen.at);
}

gfg_summand gfg_sum_of_products(gfg_word_builder *b, gfg_limb_planner *planner, gfg_pairs pairs,
                                int blocks) {
    return follow(b, planner, pairs, problem_of(pairs), blocks);
}

void gfg_include_products(gfg_word_builder *b, gfg_summands *terms, gfg_limb_planner *planner,
                          gfg_pairs pairs, int blocks) {
    const method how = ways_for(planner, problem_of(pairs))->at[blocks].method;
    if (how == ROWS || how == BLOCK)
        add_leaves(b, terms, pairs, how, false);
    else
        gfg_include(b, terms, gfg_sum_of_products(b, planner, pairs, blocks), 0, false);
}
