/* Rewrites the sums of a pipeline over F_2, so that fewer values cross its registers.
 *
 * A value takes a flip-flop for each stage from its own to that of its last reader. The search for
 * the fewest LUTs is blind to that, and leaves many values that live long for little gain. */
#ifndef GFG_GATES_LINEAR_LIFETIMES_H
#define GFG_GATES_LINEAR_LIFETIMES_H

#include "base/context.h"

enum { GFG_MOST_PINS = 6 };

/* An input, a sum, or another cell, which keeps what it reads. Each but an input is one LUT. */
typedef struct {
    int reads[GFG_MOST_PINS], count;
    int time;   /* Its stage times the `period`, plus its level in that. An input's level is 0. */
    int group;  /* Only sums of one group are mixed. */
    int origin; /* The caller's. A new sum has that of the one it came from. */
    bool is_sum, is_output;
} gfg_timed_cell;

typedef struct {
    gfg_ctx *ctx;
    GFG_VEC(gfg_timed_cell) cells;
    int pins, stages, period;
    const int *depths; /* The most levels of each stage, which are fewer than the period. */
} gfg_timed_cells;

/* Each cell keeps its value, or is left as a sum of nothing, which no cell reads. A sum of one
 * value stands for a wire. Each cell is later than all that it reads. */
void gfg_shorten_lifetimes(gfg_timed_cells *net, int64_t moves);

#endif
