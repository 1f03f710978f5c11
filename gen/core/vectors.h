/* Test vectors: corner cases, then seeded random operands, with the reference's results. */
#ifndef GFG_CORE_VECTORS_H
#define GFG_CORE_VECTORS_H

#include "base/random.h"
#include "core/layout.h"

typedef struct {
    const gfg_core *core;
    const gfg_reference *reference;
    gfg_random random;
    int made;
    gfg_elt *values[GFG_PORTS]; /* Each operand and the result, unshared, in the core's basis. */
} gfg_vectors;

/* Each operand takes 0, the first, second and last element of the basis, the largest pattern and an
 * alternating one, in every combination. A port's further values take others of these. */
int gfg_corner_count(const gfg_core *core);

gfg_vectors gfg_vectors_new(const gfg_core *core, uint64_t seed);
/* Overwrites the values with the next vector. */
void gfg_vectors_next(gfg_vectors *vectors);
/* Sets the result for the operands that are there. */
void gfg_vectors_compute(gfg_vectors *vectors);

/* For a test bench: a line for each corner case, and then for `count` random vectors. */
gfg_text gfg_vector_lines(const gfg_core *core, int count, uint64_t seed);

#endif
