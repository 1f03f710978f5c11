/* Writes out a module's data path: as its own statements, or as an instance for each part. */
#ifndef GFG_PATHS_GATES_HIERARCHY_H
#define GFG_PATHS_GATES_HIERARCHY_H

#include "hardware/graph/module.h"

/* The path is a netlist. The names of the field's cells start with `cells`, and the path has
 * `headings` unless it is tiny. Returns the modules of its LUTs, which are no children of any. */
gfg_modules gfg_unfold(gfg_module *m, const char *cells, bool headings);

#endif
