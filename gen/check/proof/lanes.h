/* Many values of F_q side by side, so that one pass over a netlist simulates many inputs.
 *
 * Each digit over F_p has its own plane of words: one bit a lane for p = 2, two bit masks for
 * p = 3, and a byte a lane otherwise. A zero vector is all zero words. */
#ifndef GFG_CHECK_PROOF_LANES_H
#define GFG_CHECK_PROOF_LANES_H

#include "algebra/field/fq.h"

/* A mask or a plane of bytes is a whole number of chunks, each the size of an AVX2 register. */
enum { GFG_CHUNK_WORDS = 4, GFG_MAX_CHUNKS = 8 };

typedef struct {
    const gfg_fq *fq;
    int count;       /* Lanes in a vector. */
    int plane_words; /* Words in a plane. */
    int words;       /* Words in a vector. */
} gfg_lanes;

/* Vectors of which a few hold `wanted` lanes, and each one lane more, with little to spare. */
gfg_lanes gfg_lanes_for(const gfg_fq *fq, int wanted);
gfg_elt gfg_lanes_get(const gfg_lanes *lanes, const uint64_t *x, int lane);
void gfg_lanes_set(const gfg_lanes *lanes, uint64_t *x, int lane, gfg_elt value);
/* Moves each value to the lane below, and puts zero in the top one. */
void gfg_lanes_shift(const gfg_lanes *lanes, uint64_t *x);
/* The first lane that is not zero, or -1. */
int gfg_lanes_first(const gfg_lanes *lanes, const uint64_t *x);

#endif
