/* The paper's 2 k - 1 products, on the k limbs of two wide integers.
 *
 * Each integer is a polynomial in a power of 2. Interpolation would divide by a small number, and
 * this leaves that to a fold. So it saves DSP blocks, and costs a table for each few bits of p. */
#ifndef GFG_WORDS_POINTS_H
#define GFG_WORDS_POINTS_H

#include "words/limbs.h"
#include "words/rule.h"

/* With more, the divisor has over 24 bits. */
enum { GFG_FEWEST_LIMBS = 3, GFG_MOST_LIMBS = 5 };

typedef struct {
    int points, limb_bits;
    gfg_big factor; /* What the result must still be multiplied by, modulo p. */
    gfg_shift_adds forms, back;
    const char **names;
} gfg_limb_points;

/* For a wide prime. */
gfg_limb_points gfg_limb_points_for(const gfg_prime *p, int limbs);

/* Sets `out` to the pairs at each point. */
void gfg_to_points(gfg_word_builder *b, const gfg_limb_points *on, gfg_pairs *out, gfg_pairs pairs);
/* From the sum of the products at each point. */
gfg_summand gfg_from_points(gfg_word_builder *b, const gfg_limb_points *on,
                            const gfg_summand *sums);

#endif
