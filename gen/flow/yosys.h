/* Running Yosys, and reading its statistics. */
#ifndef GFG_FLOW_YOSYS_H
#define GFG_FLOW_YOSYS_H

#include "base/json.h"
#include "flow/workspace.h"

/* Runs the script as STEM.ys, with its log in STEM.log. */
void gfg_yosys_run(const gfg_workspace *w, const char *stem, gfg_text script);
/* The same, and leaves both in the user's folder. */
void gfg_yosys_run_and_keep(const gfg_workspace *w, const char *stem, gfg_text script);

/* A script line after which every module can be flattened. */
#define GFG_DISSOLVE "setattr -mod -unset keep_hierarchy\n"
/* A script line that keeps the F_q and F_p cells of the design `name` whole when it is flattened.
 */
void gfg_yosys_keep_cells(gfg_text *script, const char *name);

/* Reads a file from `stat -json`. Returns an object that counts each type of cell in `module` and
 * all below it. An instance of a module counts as a cell too, under the module's plain name. */
json_t *gfg_yosys_cells(const gfg_workspace *w, const char *file, const char *module);
/* The number of cells whose type starts with one of the space-separated `prefixes`. */
int gfg_cells_like(const json_t *cells, const char *prefixes);
/* Reads a file from `ltp`. */
int gfg_yosys_depth(const gfg_workspace *w, const char *file);

#endif
