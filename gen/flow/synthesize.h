/* Synthesis with Yosys. */
#ifndef GFG_FLOW_SYNTHESIZE_H
#define GFG_FLOW_SYNTHESIZE_H

#include "flow/route.h"
#include "shape/interface.h"

typedef struct {
    const char *target;         /* One of gfgen synth's. */
    const gfg_placement *route; /* NULL, or for ice40 and ecp5 how to place and route. */
    int q, cell_q; /* The orders of the base field, and of the one that its cells work in. */
} gfg_synthesis;

/* Fills `result`. */
void gfg_synthesize(json_t *result, const char *folder, const gfg_interface *face,
                    const gfg_synthesis *how);

#endif
