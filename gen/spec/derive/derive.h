/* From a formula to the equations that build it with little work.
 *
 * Values with one canonical form are computed once. Constants and p-th powers leave the products,
 * and join the sums that read them. A power takes a short chain, and an inverse goes through the
 * norm. No proof relies on any of that: each starts with gfg_derivation_holds. */
#ifndef GFG_SPEC_DERIVE_DERIVE_H
#define GFG_SPEC_DERIVE_DERIVE_H

#include "spec/core.h"

typedef struct {
    bool is_flat;      /* Each sum reads products and inputs, and none of the user's own sums. */
    bool has_inverter; /* Otherwise no equation is an inverse. */
} gfg_derive_options;

/* Rejects a formula with too many products. */
const gfg_derivation *gfg_derive(const gfg_core *core, gfg_derive_options options);

/* The core's own, or else a plain one. */
static inline const gfg_derivation *gfg_derivation_of(const gfg_core *core) {
    return core->derivation ? core->derivation : gfg_derive(core, (gfg_derive_options){0});
}

#endif
