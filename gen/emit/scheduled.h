/* The modules of an inverter that follows a schedule: NAME, NAME_schedule and its parts. */
#ifndef GFG_EMIT_SCHEDULED_H
#define GFG_EMIT_SCHEDULED_H

#include "base/text.h"
#include "design/design.h"

/* All but the parts. */
void gfg_write_scheduled(gfg_text *out, const gfg_core *core);

#endif
