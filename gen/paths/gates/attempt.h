/* One trial, built as far as its logic. */
#ifndef GFG_PATHS_GATES_ATTEMPT_H
#define GFG_PATHS_GATES_ATTEMPT_H

#include "paths/gates/design.h"

/* Builds the design's trial, with its effort, and sets the cost of that logic. */
void gfg_attempt(gfg_gate_design *design);
/* The netlist, with any NAME_prepare before it. It then has neither parts nor registers. */
gfg_netlist gfg_unprepared(const gfg_gate_design *design);

#endif
