/* Co-simulation of the Verilog on disk against the software reference. */
#ifndef GFG_FLOW_SIMULATE_H
#define GFG_FLOW_SIMULATE_H

#include "base/json.h"
#include "core/core.h"

typedef struct {
    bool icarus;
    int vectors, seed; /* Random vectors, which follow the corner cases. */
    const char *waves; /* Where to write a VCD file, or NULL. */
} gfg_simulation;

/* Fills `result`. Fails, after that, on a mismatch. */
void gfg_simulate(json_t *result, const char *folder, const gfg_core *core,
                  const gfg_simulation *simulation);

#endif
