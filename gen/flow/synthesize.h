/* Synthesis with Yosys. */
#ifndef GFG_FLOW_SYNTHESIZE_H
#define GFG_FLOW_SYNTHESIZE_H

#include "core/core.h"
#include "flow/route.h"

/* `target` is one of gfgen synth's. `route` is NULL, or for ice40 and ecp5 says how to place and
 * route. Fills `result`. */
void gfg_synthesize(json_t *result, const char *folder, const gfg_core *core, const char *target,
                    const gfg_placement *route);

#endif
