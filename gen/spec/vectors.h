/* A formula on wires: its results by the reference, and its test vectors.
 *
 * The corner cases come first. The first three inputs take each pattern in every combination, and
 * further inputs and values take others of them. The core's own corners follow. A field with edges
 * then gets vectors whose results lie on those, and its random ones take turns with both. */
#ifndef GFG_SPEC_VECTORS_H
#define GFG_SPEC_VECTORS_H

#include "hardware/spec.h"
#include "spec/layout.h"

/* It points to the core. */
gfg_spec gfg_spec_of(const gfg_core *core);

#endif
