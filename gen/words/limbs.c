#include "words/limbs.h"

/* Synthesis leaves a smaller product to the LUTs. */
enum { LEAST_BLOCK_OPERAND = 3, LEAST_BLOCK_PRODUCT = 12, LEAST_TO_CUT = 6 };
/* Plans are for 1, 2, and 4 or more pairs. */
enum { SHARINGS = 3, SIZES = 2 * (GFG_MOST_FACTOR_BITS + 2) };

typedef struct {
    int width;
    bool is_signed;
} size;

typedef enum { NO_WAY, ROWS, BLOCK, CUT_X, CUT_Y, KARATSUBA, SQUARES } method;

typedef struct {
    int cost;
    uint8_t method, at;
    uint8_t blocks[2]; /* Of the low and the high product. Any middle one has the rest. */
} way;

/* By the number of blocks. */
typedef struct {
    way at[GFG_MOST_BLOCKS + 1];
} ways;

struct gfg_limb_planner {
    const gfg_device *device;
    bool is_balanced;
    int surcharge;
    ways known[SHARINGS][SIZES][SIZES], of_squares[SHARINGS][SIZES];
};

typedef struct {
    size x, y;
    int sharing;
    bool is_square;
} problem;

gfg_limb_planner *gfg_limb_planner_new(gfg_ctx *ctx, const gfg_device *device, bool is_balanced,
                                       int surcharge) {
    gfg_limb_planner *planner = GFG_NEW(ctx, gfg_limb_planner, 1);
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
    if (blocks <= GFG_MOST_BLOCKS && (!best->at[blocks].method || own.cost < best->at[blocks].cost))
        best->at[blocks] = own;
}

static void try_cut(ways *best, gfg_limb_planner *planner, problem own, method how, int at) {
    static const ways no_product = {{{.method = ROWS}}};
    const bool has_middle = how >= KARATSUBA;
    const problem third = part_of(own, how, at, 2);
    if (at < 1 || (how != CUT_Y && at >= own.x.width) || (how != CUT_X && at >= own.y.width) ||
        (has_middle && (third.x.width >= own.x.width || third.y.width >= own.y.width)))
        return;
    const ways *low = ways_for(planner, part_of(own, how, at, 0)),
               *high = ways_for(planner, part_of(own, how, at, 1)),
               *middle = has_middle ? ways_for(planner, third) : &no_product;
    const int above = own.x.width + own.y.width - at, overlap = has_middle     ? at
                                                                : how == CUT_X ? own.y.width
                                                                               : own.x.width;
    const bool counts_overlap = planner->device->adds_in_luts;
    for (int i = 0; i <= GFG_MOST_BLOCKS; i++)
        for (int j = 0; low->at[i].method && i + j <= GFG_MOST_BLOCKS; j++)
            for (int k = 0; high->at[j].method && k <= has_middle * (GFG_MOST_BLOCKS - i - j);
                 k++) {
                if (!middle->at[k].method)
                    continue;
                const int first = above - has_middle * at;
                int shared =
                    adder_after(planner, &high->at[j], counts_overlap ? overlap : first, first);
                if (how == SQUARES)
                    shared = adder_after(planner, &middle->at[k],
                                         counts_overlap ? own.x.width : above, above - 1);
                else if (has_middle)
                    shared += GFG_MIN(adder_after(planner, &middle->at[k], above, above + 1) +
                                          (counts_overlap ? first : above),
                                      adder_after(planner, &middle->at[k], first, first) + above);
                offer(best, i + j + k,
                      (way){low->at[i].cost + high->at[j].cost + middle->at[k].cost +
                                (how == KARATSUBA) * (third.x.width + third.y.width) +
                                (shared >> own.sharing),
                            (uint8_t)how,
                            (uint8_t)at,
                            {(uint8_t)i, (uint8_t)j}});
            }
}

/* In the middle, or a block's width from either end. */
static void try_cuts(ways *best, gfg_limb_planner *planner, problem own, method how, size x) {
    const gfg_device *device = planner->device;
    if (x.width < LEAST_TO_CUT)
        return;
    for (int at = (x.width - 1) / 2; at <= (x.width + 1) / 2; at++)
        try_cut(best, planner, own, how, at);
    for (int side = 0; side < 2; side++)
        for (int limb = device->block[side] - 1;
             limb < device->block[side] + device->takes_unsigned; limb++) {
            try_cut(best, planner, own, how, limb);
            try_cut(best, planner, own, how, x.width - limb - x.is_signed);
        }
}

static const ways *ways_for(gfg_limb_planner *planner, problem own) {
    const gfg_device *device = planner->device;
    const int row = 2 * own.x.width + own.x.is_signed;
    ways *best = own.is_square
                     ? &planner->of_squares[own.sharing][row]
                     : &planner->known[own.sharing][row][2 * own.y.width + own.y.is_signed];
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

int gfg_product_cost(gfg_limb_planner *planner, gfg_pairs pairs, int blocks) {
    const way *own = &ways_for(planner, problem_of(pairs))->at[blocks];
    return own->method ? own->cost : -1;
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

/* A product is best added, and a row that shares its adder's LUTs must be subtracted. */
static gfg_summand sum_of_leaves(gfg_word_builder *b, gfg_pairs pairs, method how) {
    gfg_ctx *ctx = b->net.ctx;
    const bool flips = pairs.len && (pairs.at[0].x.negative != pairs.at[0].y.negative) !=
                                        (how == ROWS && gfg_fuses(b));
    gfg_summands terms = {0};
    for (int i = 0; i < pairs.len; i++) {
        const gfg_pair pair = pairs.at[i];
        const int x_zeros = gfg_integer_zeros(pair.x.x), y_zeros = gfg_integer_zeros(pair.y.x);
        const gfg_integer x = gfg_bits_from(ctx, pair.x.x, x_zeros),
                          y = gfg_bits_from(ctx, pair.y.x, y_zeros);
        const bool negative = (pair.x.negative != pair.y.negative) != flips;
        if (how == BLOCK && fits_block(b->device, size_of(x), size_of(y)) && !gfg_is_number(x) &&
            !gfg_is_number(y))
            gfg_include(b, &terms,
                        (gfg_summand){gfg_words_apply(&b->net, GFG_WORD_MULTIPLY, x, y), negative},
                        x_zeros + y_zeros, false);
        else
            add_rows(b, &terms, x, y, x_zeros + y_zeros, negative);
    }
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
