/* Divides any circuit of cells into the stages of a pipeline. */
#ifndef GFG_HARDWARE_STAGES_H
#define GFG_HARDWARE_STAGES_H

#include "base/context.h"

/* Some layers of registers may be fixed. The logic between two of them is a segment. */
enum { GFG_MOST_SEGMENTS = 3 };

/* Some wires of a value that have the same readers. */
typedef struct {
    gfg_ints readers;
    int wires;
    bool is_output;
} gfg_timed_piece;

/* An input, or a cell. */
typedef struct {
    gfg_ints readers; /* Later values. */
    int segment;
    int extra; /* The units of time that a cell takes beyond one. */
    bool is_cell, is_output;
    bool is_late; /* An input that may come in any stage, together with all others of its kind. */
    bool has_registers;              /* A register just before it or just after it costs nothing. */
    GFG_VEC(gfg_timed_piece) pieces; /* With none, the whole value takes one register at a cut. */
} gfg_timed_value;

typedef struct {
    gfg_ctx *ctx;
    gfg_timed_value *values;
    int count;

    int segments;
} gfg_dataflow;

/* The fewest stages, with the last at the outputs, of which none takes more units of time than
 * this, or than the slowest cell. */
int gfg_stages_for(const gfg_dataflow *flow, int units);
/* Each value's stage, from 0. The deepest stage is as shallow as it can be. Any room beyond that
 * shortens stages, and paths through wires with many readers. No other such placement has fewer
 * registers. */
int *gfg_assign_stages(const gfg_dataflow *flow, int stages);

#endif
