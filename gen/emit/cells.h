/* The modules that add, multiply and scale in F_q, for q > 2. */
#ifndef GFG_EMIT_CELLS_H
#define GFG_EMIT_CELLS_H

#include "base/text.h"
#include "design/design.h"

/* Appends those NAME_fq_* that the design uses, and the NAME_fp_* that they use for their digits.
 */
void gfg_write_cells(gfg_text *out, const char *name, const gfg_netlist *net,
                     gfg_objective objective);

#endif
