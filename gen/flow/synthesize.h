/* Synthesis, and place and route. */
#ifndef GFG_FLOW_SYNTHESIZE_H
#define GFG_FLOW_SYNTHESIZE_H

#include "base/json.h"
#include "emit/core.h"
#include "flow/workspace.h"

/* `target` is one of gfgen synth's. Only ice40 and ecp5 can be routed. Fills `result`. */
void gfg_synthesize(json_t *result, const char *folder, const gfg_core *core, const char *target,
                    bool route, int seed);

/* Routes netlist.json, which holds `luts` LUTs and `flip_flops` flip-flops. The log is STEM.log. */
void gfg_route(json_t *result, const gfg_workspace *w, const char *target, const char *stem,
               int luts, int flip_flops, int seed);
const char *gfg_router_path(gfg_ctx *ctx, const char *target);

#endif
