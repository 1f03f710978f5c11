/* Products of wide integers, from DSP blocks and LUTs.
 *
 * A product goes into one block, or into rows of LUTs. Or else one operand is cut in two, or both
 * are, for Karatsuba's three products, or for the two squares and one product that make a square. A
 * search over the widths gives the fewest LUTs for each number of blocks. */
#ifndef GFG_WORDS_LIMBS_H
#define GFG_WORDS_LIMBS_H

#include "words/sum.h"

enum { GFG_MOST_FACTOR_BITS = 90, GFG_MOST_BLOCKS = 24 };

typedef struct {
    gfg_summand x, y;
} gfg_pair;

/* A sum of products. They share all additions after the products of their limbs. */
typedef GFG_VEC(gfg_pair) gfg_pairs;

/* Remembers its plans, in memory that it gets at the start. */
typedef struct gfg_limb_planner gfg_limb_planner;

/* A product of two bits in LUTs counts as `surcharge` more LUTs than it takes. */
gfg_limb_planner *gfg_limb_planner_new(gfg_ctx *ctx, const gfg_device *device, bool is_balanced,
                                       int surcharge);
/* About the LUTs for each pair, with exactly so many blocks for each. It is negative if there is no
 * such way, and there always is one with none. */
int gfg_product_cost(gfg_limb_planner *planner, gfg_pairs pairs, int blocks);
gfg_summand gfg_sum_of_products(gfg_word_builder *b, gfg_limb_planner *planner, gfg_pairs pairs,
                                int blocks);

#endif
