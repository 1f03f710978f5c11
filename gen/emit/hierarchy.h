/* The top module of a netlist, and one module for each of its parts. */
#ifndef GFG_EMIT_HIERARCHY_H
#define GFG_EMIT_HIERARCHY_H

#include "base/text.h"
#include "design/design.h"

/* The cells of the base field are those of the design named `cells`. */
void gfg_write_hierarchy(gfg_text *out, const gfg_design *design, const gfg_core *core,
                         const char *top, const char *cells);
/* The same for NAME_prepare, which is one module and its LUTs. */
void gfg_write_prepare(gfg_text *out, const gfg_design *design);

#endif
