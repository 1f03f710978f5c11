/* NAME.v: the whole design in one Verilog-2005 file. */
#ifndef GFG_EMIT_VERILOG_H
#define GFG_EMIT_VERILOG_H

#include "base/text.h"
#include "design/design.h"

/* `command` is the generate command as understood, ready for a shell. */
gfg_text gfg_verilog(const gfg_design *design, const char *command);
/* NAME_prepare.v, for a prepared core. */
gfg_text gfg_prepare_verilog(const gfg_design *design, const char *command);

#endif
