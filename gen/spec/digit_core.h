/* A core over GF(p^e), seen digit by digit. */
#ifndef GFG_SPEC_DIGIT_CORE_H
#define GFG_SPEC_DIGIT_CORE_H

#include "spec/core.h"

/* The same core on the same wires, as a field over GF(p) in a basis of its own. Its result must be
 * in the field. */
gfg_core gfg_over_digits(const gfg_core *core);
/* The same if its cells work in GF(p), and the core itself if `cell_q` is its own q. */
gfg_core gfg_core_of_cells(const gfg_core *core, int cell_q);

#endif
