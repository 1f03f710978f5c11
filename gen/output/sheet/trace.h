/* A short run of a core, by the protocol of hardware/timing.h, which its proof shows that it keeps.
 * It has a reset, a few pairs of operands, and a stall if the core can have one. */
#ifndef GFG_OUTPUT_SHEET_TRACE_H
#define GFG_OUTPUT_SHEET_TRACE_H

#include "hardware/interface.h"

enum { GFG_NO_PAIR = -1 };

/* A port's value in each cycle: its level, or on a data port the number of the pair that it
 * carries. */
typedef struct {
    gfg_terminal port;
    gfg_ints values;
} gfg_wave;

typedef struct {
    int cycles, pairs;
    GFG_VEC(gfg_wave) waves; /* In the order of the ports. */
    gfg_names story;         /* A sentence for each cycle in which something happens. */
    bool has_names; /* The ports are a formula's. One may end in a digit, so their values are #0,
                       #1. */
} gfg_trace;

gfg_trace gfg_trace_of(const gfg_interface *face);

#endif
