/* Whether a formula is what some --operation, --terms, --lanes and --addend give. */
#ifndef GFG_SPEC_DERIVE_AS_PRESET_H
#define GFG_SPEC_DERIVE_AS_PRESET_H

#include "spec/core.h"

typedef struct {
    gfg_core core;
    /* For each value on the preset's buses in turn, the formula's input. NULL if there is no such
     * preset. */
    const int *inputs;
} gfg_preset_match;

/* The core has its derivation. */
gfg_preset_match gfg_as_preset(const gfg_core *core);

#endif
