/* Reduction modulo p, for any p, without a multiplier.
 *
 * A *fold* cuts an integer into pieces, and replaces the weight of each by a small one that is
 * congruent. A weight with few signed digits takes shifts and additions, and any other a table.
 * That one search finds the methods of Mersenne and Solinas, and with a factor Montgomery's. */
#ifndef GFG_WORDS_REDUCE_H
#define GFG_WORDS_REDUCE_H

#include "words/sum.h"

/* Adds terms of at most about `bits` bits whose sum is congruent to `factor` times x. */
void gfg_fold(gfg_word_builder *b, gfg_summands *terms, gfg_summand x, gfg_big factor, int bits);
/* Their sum. */
gfg_summand gfg_folded(gfg_word_builder *b, gfg_summand x, gfg_big factor, int bits);
/* About the LUTs of a fold, for an unsigned integer of this width. */
int gfg_fold_cost(const gfg_word_builder *b, int width, gfg_big factor, int bits);
/* Whether p is wide, and is 2^k less a narrow c. A builder that `reduces_upwards` then ends with
 * additions of narrow values. Beside a carry chain, those take few LUTs. */
bool gfg_may_reduce_upwards(const gfg_prime *p);
/* Its folds leave room for all of a product's upper half times c. */
static inline int gfg_upwards_fold_bits(const gfg_prime *p) {
    return p->bits + p->bits / 3;
}
/* The congruent integer from 0 to p - 1. */
gfg_integer gfg_reduced(gfg_word_builder *b, gfg_summand x);
/* One from -p to p - 1, which lacks only the last correction. */
gfg_integer gfg_nearly_reduced(gfg_word_builder *b, gfg_summand x);

#endif
