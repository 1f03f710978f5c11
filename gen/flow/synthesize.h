/* Synthesis with Yosys. */
#ifndef GFG_FLOW_SYNTHESIZE_H
#define GFG_FLOW_SYNTHESIZE_H

#include "flow/liberty.h"
#include "flow/route.h"
#include "hardware/interface.h"

typedef struct {
    const char *target;         /* One of gfgen synth's. */
    const gfg_placement *route; /* NULL, or for ice40 and ecp5 how to place and route. */
    /* The orders of the base field, and of the one that its cells work in. They are 0 for a data
     * path of integers. */
    int q, cell_q;
    bool has_any_gates;         /* A product may be an OR, or an AND with one input negated. */
    bool has_blocks;            /* Each of its multiplications is meant for a DSP block. */
    const gfg_library *library; /* For the target "liberty", and otherwise NULL. */
} gfg_synthesis;

/* Fills `result`. */
void gfg_synthesize(json_t *result, const char *folder, const gfg_interface *face,
                    const gfg_synthesis *how);

#endif
