/* The proof that comes with every design of gates. */
#ifndef GFG_PATHS_GATES_PROVE_H
#define GFG_PATHS_GATES_PROVE_H

#include "paths/gates/design.h"

/* As gfg_data_path has it. */
bool gfg_prove_gates(gfg_design *design);

#endif
