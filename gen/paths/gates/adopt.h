/* A preset's netlist, on the ports of a formula that equals it. */
#ifndef GFG_PATHS_GATES_ADOPT_H
#define GFG_PATHS_GATES_ADOPT_H

#include "search/design.h"

/* As gfg_data_path has it. */
gfg_design *gfg_adopt_gates(const gfg_design *design, const gfg_core *core, const int *inputs);

#endif
