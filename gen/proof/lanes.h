/* Many values of F_q side by side, so that one pass over a netlist simulates many inputs.
 *
 * Each digit over F_p has its own plane of words: one bit a lane for p = 2, two bit masks for p =
 * 3, and a byte a lane otherwise. A zero vector is all zero words. */
#ifndef GFG_PROOF_LANES_H
#define GFG_PROOF_LANES_H

#include "field/fq.h"

typedef struct {
    const gfg_fq *fq;
    int count;       /* Lanes in a vector. */
    int plane_words; /* Words in a plane. */
    int words;       /* Words in a vector. */
} gfg_lanes;

/* Vectors of which a few hold `wanted` lanes with little to spare. */
gfg_lanes gfg_lanes_for(const gfg_fq *fq, int wanted);
gfg_elt gfg_lanes_get(const gfg_lanes *lanes, const uint64_t *x, int lane);
void gfg_lanes_set(const gfg_lanes *lanes, uint64_t *x, int lane, gfg_elt value);
/* Moves each value to the lane below, and puts zero in the top one. */
void gfg_lanes_shift(const gfg_lanes *lanes, uint64_t *x);
/* out = j x + k y. `out` is neither operand. */
void gfg_lanes_combine(const gfg_lanes *lanes, uint64_t *restrict out, gfg_elt j, const uint64_t *x,
                       gfg_elt k, const uint64_t *y);

#endif
