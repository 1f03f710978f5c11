/* Where each coefficient sits on a core's buses. */
#ifndef GFG_SPEC_LAYOUT_H
#define GFG_SPEC_LAYOUT_H

#include "spec/core.h"

/* A bus holds its shares side by side, and each share its values. */
typedef struct {
    int shares, count, length;
    bool msb;
} gfg_layout;

/* Port r is no part of what a core computes, and is empty here. */
gfg_layout gfg_layout_of(const gfg_core *core, gfg_port port);

/* Elements of F_q in one share. */
static inline int gfg_layout_size(gfg_layout layout) {
    return layout.count * layout.length;
}

/* Where coefficient i of a share sits, counted in elements. i runs on from one value to the next.
 * Within share 0 this is its own inverse. */
static inline int gfg_layout_slot(gfg_layout layout, int share, int i) {
    const int within = i % layout.length;
    return share * gfg_layout_size(layout) + i - within +
           (layout.msb ? layout.length - 1 - within : within);
}

static inline int gfg_values_on(const gfg_core *core, gfg_port port) {
    return gfg_layout_of(core, port).count;
}

/* Wires in a bus, with all its shares. It is 0 for one that the core does not have. */
static inline int gfg_port_width(const gfg_core *core, gfg_port port) {
    return core->protection.shares * core->formula->sizes[port] * gfg_core_bits(core);
}

/* On tables: between the coefficients and the wires of one share. The second returns false if some
 * bits are no element. */
void gfg_values_to_wires(uint8_t *bits, const gfg_fq *fq, gfg_layout layout, const gfg_elt *values);
bool gfg_values_of_wires(gfg_elt *values, const gfg_fq *fq, gfg_layout layout, const uint8_t *bits);

#endif
