/* Products of wide integers, from DSP blocks and LUTs.
 *
 * A product goes into one block, or into rows of LUTs. Or else one operand is cut in two, or both
 * are, for Karatsuba's three products, or for the two squares and one product that make a square. A
 * search over the widths gives the fewest LUTs for each number of blocks.
 *
 * A wide product has too many cuts and too many numbers of blocks for that. It is cut only near its
 * middle, and its parts share the blocks as their convex hulls say. */
#ifndef GFG_WORDS_LIMBS_H
#define GFG_WORDS_LIMBS_H

#include "words/sum.h"

/* A factor may have so many bits, or GFG_SPARE_BITS more than p. */
enum { GFG_NARROW_FACTOR_BITS = 90, GFG_SPARE_BITS = 16 };

typedef struct {
    gfg_summand x, y;
} gfg_pair;

/* A sum of products. They share all additions after the products of their limbs. */
typedef GFG_VEC(gfg_pair) gfg_pairs;

/* Remembers its plans, in memory that it gets at the start. */
typedef struct gfg_limb_planner gfg_limb_planner;

/* A product of two bits in LUTs counts as `surcharge` more LUTs than it takes. */
gfg_limb_planner *gfg_limb_planner_new(const gfg_prime *p, const gfg_device *device,
                                       bool is_balanced, int surcharge);
/* About the LUTs for each pair, by the exact number of blocks for each. It is negative where there
 * is no such way, and there always is one with none. */
gfg_ints gfg_product_costs(gfg_ctx *ctx, gfg_limb_planner *planner, gfg_pairs pairs);
gfg_summand gfg_sum_of_products(gfg_word_builder *b, gfg_limb_planner *planner, gfg_pairs pairs,
                                int blocks);

/* The same as terms of a longer sum, which then takes in any rows one by one. */
void gfg_include_products(gfg_word_builder *b, gfg_summands *terms, gfg_limb_planner *planner,
                          gfg_pairs pairs, int blocks);

#endif
