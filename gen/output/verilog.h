/* NAME.v: the whole design in one Verilog-2005 file. */
#ifndef GFG_OUTPUT_VERILOG_H
#define GFG_OUTPUT_VERILOG_H

#include "output/comments.h"
#include "search/design.h"

gfg_description gfg_description_of(const gfg_design *design);
/* The file of one of the modules that gfg_tops_of lists. `command` is the generate command as
 * understood, ready for a shell. */
gfg_text gfg_verilog(const gfg_design *design, int top, const char *command);

#endif
