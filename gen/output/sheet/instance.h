/* A core inside a module of the user's, in both languages. Each is whole, and compiles as it
 * stands. It has the core's ports, but takes a b that is not yet prepared. */
#ifndef GFG_OUTPUT_SHEET_INSTANCE_H
#define GFG_OUTPUT_SHEET_INSTANCE_H

#include "hardware/interface.h"

const char *gfg_verilog_instance(const gfg_interface *face);
const char *gfg_vhdl_instance(const gfg_interface *face);

#endif
