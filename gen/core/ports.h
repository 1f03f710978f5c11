/* A core's ports, and where each coefficient sits on them. */
#ifndef GFG_CORE_PORTS_H
#define GFG_CORE_PORTS_H

#include "core/core.h"

extern const char *const gfg_port_names[GFG_PORTS];

/* A data port holds its shares side by side, and each share its values. */
typedef struct {
    int shares, count, length;
    bool msb;
} gfg_layout;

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
/* The letters of the operands that the core has, and then the result's. */
const char *gfg_value_letters(const gfg_core *core);
/* The same for people: "a, b and c". */
const char *gfg_value_list(const gfg_core *core);

typedef struct {
    const char *name;
    int width; /* 0 for a single wire that is not a vector. */
    bool is_output;
} gfg_core_port;

typedef GFG_VEC(gfg_core_port) gfg_core_ports;

/* Every port of the top module, in order. */
gfg_core_ports gfg_ports_of(const gfg_core *core);

#endif
