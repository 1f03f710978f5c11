/* That a module is a certain core: what a manifest states, and what a proof shows. */
#ifndef GFG_CHECK_PROOF_CLAIM_H
#define GFG_CHECK_PROOF_CLAIM_H

#include "check/circuit/conditions.h"
#include "spec/shape.h"
#include "spec/vectors.h"

typedef struct gfg_claim {
    gfg_core core;
    gfg_interface face;
    gfg_conditions conditions;
    /* It has gfgen's own ports, cells and timing. The conditions then serve only a simulator. */
    bool is_generated;
    int cell_q; /* Its cells work in GF(q), or on the digits in GF(p). It is 0 for integers. */
    /* Cores in modules of their own, whose results it only stores and passes on. */
    GFG_VEC(struct gfg_claim) parts;
} gfg_claim;

/* What only the build decides. Each is 0 where it does not apply. */
typedef struct {
    int random_bits;    /* Fresh in each cycle. */
    int prepared_width; /* Of each value on port b. */
    int cell_q;
    int b_cycle;
    int power; /* That of a schedule's long map, or 1 if it has none. */
} gfg_outcome;

/* About the module that gfgen makes of these. */
gfg_claim gfg_claim_of(const char *name, const gfg_core *core, const gfg_shape *shape,
                       gfg_outcome outcome);

#endif
