/* A wire that synthesis cannot see through, since it passes a module that stays whole. It takes no
 * logic, and what nothing reads is still dropped.
 *
 * Yosys 0.23 makes a Xilinx shift register of any three flip-flops in a row with one enable, and
 * forgets that enable. Such a row may include the user's registers, or appear once a constant has
 * folded the logic between two. So a pipeline's enable passes a barrier, and another one after
 * every second stage: no three registers in a row then have the same. */
#ifndef GFG_HARDWARE_GRAPH_BARRIER_H
#define GFG_HARDWARE_GRAPH_BARRIER_H

#include "hardware/graph/module.h"

/* NAME_barrier, from the port x to y. */
gfg_module *gfg_barrier_module(gfg_ctx *ctx, const char *name);
/* A new wire of `m` behind an instance of `*barrier`, which it makes if that is NULL. */
gfg_expr *gfg_behind_barrier(gfg_module *m, gfg_module **barrier, gfg_expr *bit, const char *name);

enum { GFG_ENABLE_COPIES = 2 };

/* The copy of the enable for the registers that end a stage, counted from 0. */
static inline int gfg_enable_copy(int stage) {
    return stage / 2 % GFG_ENABLE_COPIES;
}

#endif
