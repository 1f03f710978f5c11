/* Where each coefficient sits on a core's data ports. */
#ifndef GFG_SPEC_LAYOUT_H
#define GFG_SPEC_LAYOUT_H

#include "hardware/interface.h"
#include "spec/core.h"

/* A data port holds its shares side by side, and each share its values. */
typedef struct {
    int shares, count, length;
    bool msb;
} gfg_layout;

/* The values on a port. */
int gfg_value_count(const gfg_sharing *sharing, bool has_b, gfg_port port);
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

/* Wires in a data port, with all its shares. It is 0 for a port that the core does not have. */
int gfg_port_width(const gfg_core *core, gfg_port port);
/* One share's coefficients, as the port carries them. */
char *gfg_port_hex(const gfg_core *core, gfg_port port, const gfg_elt *coefficients);

#endif
