/* Simulates a circuit that has no registers and no kept cells. A delay counts as a wire. */
#ifndef GFG_CHECK_CIRCUIT_EVALUATE_H
#define GFG_CHECK_CIRCUIT_EVALUATE_H

#include "base/processor.h"
#include "check/circuit/obstacle.h"

/* The same circuit with no unknown value. Each output has twice the bits: its values, and then a 1
 * for each that was unknown. */
gfg_circuit *gfg_two_valued(const gfg_circuit *circuit);

GFG_INLINE void gfg_evaluate_gate(uint64_t *restrict out, const uint64_t *restrict values,
                                  const gfg_gate *gate, ptrdiff_t words) {
    const uint64_t *x = values + (gate->in[0] >> 1) * words,
                   *y = values + (gate->in[1] >> 1) * words,
                   *z = values + (gate->in[2] >> 1) * words, not_x = -(uint64_t)(gate->in[0] & 1),
                   not_y = -(uint64_t)(gate->in[1] & 1), not_z = -(uint64_t)(gate->in[2] & 1);
    if (gate->kind == GFG_GATE_AND)
        for (int w = 0; w < words; w++)
            out[w] = (x[w] ^ not_x) & (y[w] ^ not_y);
    else if (gate->kind == GFG_GATE_MUX)
        for (int w = 0; w < words; w++)
            out[w] = ((x[w] ^ not_x) & (y[w] ^ not_y)) | (~(x[w] ^ not_x) & (z[w] ^ not_z));
    else /* A delay's second input is the constant 0. */
        for (int w = 0; w < words; w++)
            out[w] = x[w] ^ y[w] ^ (not_x ^ not_y);
}

/* `values` has so many words for each gate, each with 64 cases. The caller sets the inputs'. */
GFG_INLINE void gfg_evaluate(const gfg_circuit *two_valued, uint64_t *values, ptrdiff_t words) {
    for (int g = 1; g < two_valued->gates.len; g++)
        if (gfg_gate_inputs(&two_valued->gates.at[g]))
            gfg_evaluate_gate(values + g * words, values, &two_valued->gates.at[g], words);
}

static inline uint64_t gfg_word_of(const uint64_t *values, gfg_signal signal) {
    return values[signal >> 1] ^ -(uint64_t)(signal & 1);
}

/* What makes an output unknown, where bit i of input port p is inputs[p][i]. */
gfg_obstacle gfg_cause_for(const gfg_circuit *circuit, uint8_t *const *inputs);

#endif
