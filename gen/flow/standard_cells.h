/* Maps a module to a library of standard cells, for the least area. */
#ifndef GFG_FLOW_STANDARD_CELLS_H
#define GFG_FLOW_STANDARD_CELLS_H

#include "base/json.h"
#include "flow/liberty.h"
#include "flow/workspace.h"

/* TOP.v is in the workspace. A masked core keeps its modules, or its domains would mix. Fills
 * `result`, and leaves STEM.ys and STEM.log in the user's folder. */
void gfg_map_to_library(json_t *result, const gfg_workspace *w, const gfg_library *library,
                        const char *top, bool is_masked, const char *stem);
/* Adds the lines that gave that result to a script, and then has the cells' models read. */
void gfg_map_again(gfg_text *script, const gfg_workspace *w, const gfg_library *library,
                   const char *top, bool is_masked, const json_t *result);

#endif
