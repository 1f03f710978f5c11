/* Simulates a circuit that has no registers and no kept cells. A delay counts as a wire. */
#ifndef GFG_CIRCUIT_EVALUATE_H
#define GFG_CIRCUIT_EVALUATE_H

#include "circuit/obstacle.h"

/* The same circuit with no unknown value. Each output has twice the bits: its values, and then a 1
 * for each that was unknown. */
gfg_circuit *gfg_two_valued(const gfg_circuit *circuit);

/* `values` has a word for each gate, and so 64 cases at once. The caller sets the inputs'. */
void gfg_evaluate(const gfg_circuit *two_valued, uint64_t *values);

static inline uint64_t gfg_word_of(const uint64_t *values, gfg_signal signal) {
    return values[signal >> 1] ^ -(uint64_t)(signal & 1);
}

/* What makes an output unknown, where bit i of input port p is inputs[p][i]. */
gfg_obstacle gfg_cause_for(const gfg_circuit *circuit, uint8_t *const *inputs);

#endif
