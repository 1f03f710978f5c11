/* Test vectors: corner cases, then seeded random operands, with the reference's results. */
#ifndef GFG_SPEC_VECTORS_H
#define GFG_SPEC_VECTORS_H

#include "hardware/spec.h"
#include "spec/layout.h"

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

/* Between a port's coefficients and the wires of one share. The second returns false if some bits
 * are no element. */
void gfg_values_to_wires(uint8_t *bits, const gfg_core *core, gfg_port port, const gfg_elt *values);
bool gfg_values_of_wires(gfg_elt *values, const gfg_core *core, gfg_port port, const uint8_t *bits);
/* It points to the core. */
gfg_spec gfg_spec_of_core(const gfg_core *core);

#endif
