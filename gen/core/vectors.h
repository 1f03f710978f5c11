/* Test vectors: corner cases, then seeded random operands, with the reference's products. */
#ifndef GFG_CORE_VECTORS_H
#define GFG_CORE_VECTORS_H

#include "base/random.h"
#include "core/reference.h"

/* Every pair from 0, 1, x, x^(n-1), the largest element and an alternating one. */
enum { GFG_CORNER_VALUES = 6, GFG_CORNER_VECTORS = GFG_CORNER_VALUES * GFG_CORNER_VALUES };

typedef struct {
    const gfg_field *field;
    const gfg_reference *reference;
    gfg_random random;
    int made;
    gfg_elt *a, *b, *c;
} gfg_vectors;

gfg_vectors gfg_vectors_new(const gfg_field *field, uint64_t seed);
/* Overwrites a, b and c with the next vector. */
void gfg_vectors_next(gfg_vectors *vectors);

#endif
