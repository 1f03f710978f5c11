/* The sources as one kind of tool sees them. */
#ifndef GFG_CHECK_VERIFY_VIEWS_H
#define GFG_CHECK_VERIFY_VIEWS_H

#include "check/circuit/obstacle.h"
#include "check/verify/sources.h"
#include "check/verify/tokens.h"

/* All but the first give a wide number its size, if it has none. Yosys would extend its top bit as
 * a sign, and Verilator refuses it. */
typedef enum {
    GFG_AS_WRITTEN,
    GFG_SIZED,
    GFG_FOR_SYNTHESIS, /* Every pragma that some tool obeys hides its code. */
    /* These make a reader see what that simulator does: no pragmas, and its macros. */
    GFG_AS_ICARUS,
    GFG_AS_VERILATOR
} gfg_view;

/* Whether a simulator's view may differ from those before it. */
bool gfg_view_differs(const gfg_sources *sources, gfg_view view);
/* Writes the copies. Returns the names of the files to read, in order: one with the macros, and
 * then the project's. With `marked`, a GFG_MARK starts each line. */
gfg_names gfg_view_put(const gfg_sources *sources, gfg_view view, bool marked);
/* Adds those files to a command, and the folders to include from. Ends it with NULL. */
const char *const *gfg_command_on(const gfg_sources *sources, const char *const *words,
                                  gfg_names files);
/* The same folders for a command of Yosys, each after a space. */
const char *gfg_include_flags(const gfg_sources *sources);

/* Writes GFG_EXPANDED, with marks. Returns false if Icarus is missing, or cannot expand the macros.
 */
bool gfg_view_expand(const gfg_sources *sources, gfg_view view);
/* The tokens. `*is_expanded` is false if they have macros that no tool can expand. */
gfg_tokens gfg_view_tokens(const gfg_sources *sources, gfg_view view, bool *is_expanded);

/* A comment that some tool reads as code. The obstacle has only a reason, a source and a hint. */
gfg_obstacle gfg_first_live_comment(const gfg_sources *sources);

#endif
