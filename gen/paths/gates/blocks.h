/* Writes out the data path of a derived core, as an instance for each of its values. */
#ifndef GFG_PATHS_GATES_BLOCKS_H
#define GFG_PATHS_GATES_BLOCKS_H

#include "hardware/graph/module.h"
#include "spec/core.h"

/* As gfg_unfold does. */
gfg_modules gfg_unfold_derived(gfg_module *top, const char *cells, const gfg_core *core);

#endif
