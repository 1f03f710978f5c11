/* The registers and the control of an inverter that follows a schedule. */
#ifndef GFG_CIRCUIT_SCHEDULE_SHELL_H
#define GFG_CIRCUIT_SCHEDULE_SHELL_H

#include "circuit/drawing.h"
#include "core/schedule.h"

/* The inputs of NAME_schedule that carry the parts' results. */
extern const char *const gfg_part_results[GFG_INVERTER_PARTS];

/* What an input of a part is connected to: a port of NAME_schedule, or NULL if it is tied high. */
const char *gfg_part_source(const char *port);

/* The text is the body of NAME_schedule. The circuit is the whole core, in which each part is a
 * kept cell of the kind that is its number. */
gfg_drawing gfg_schedule_shell(const gfg_core *core);

#endif
