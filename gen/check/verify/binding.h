/* Finds the variables and the blocks of an outline in the circuit that a reader made of them. */
#ifndef GFG_CHECK_VERIFY_BINDING_H
#define GFG_CHECK_VERIFY_BINDING_H

#include "check/circuit/circuit.h"
#include "check/verify/outline.h"
#include "check/verify/sources.h"

typedef struct {
    const gfg_sources *sources;
    gfg_outline outline;
} gfg_hazards;

typedef struct {
    gfg_ints *labels; /* For each variable, those of its wires: one for each instance. */
    bool *is_built;   /* For each block, unless a generate construct left it out. */
    bool *is_named;   /* For each gate, whether it is a bit of a wire that the user named. */
} gfg_binding;

gfg_binding gfg_bind(const gfg_hazards *hazards, const gfg_circuit *elaborated);

#endif
