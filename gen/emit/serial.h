/* The modules of a digit-serial core: NAME, NAME_serial, NAME_step and those below that. */
#ifndef GFG_EMIT_SERIAL_H
#define GFG_EMIT_SERIAL_H

#include "base/text.h"
#include "design/design.h"

void gfg_write_serial(gfg_text *out, const gfg_design *design, const char *cells);

#endif
