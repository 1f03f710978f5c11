/* The modules that add, multiply and scale in F_q, for q > 2. */
#ifndef GFG_PATHS_GATES_CELLS_H
#define GFG_PATHS_GATES_CELLS_H

#include "base/text.h"
#include "paths/gates/design.h"

/* The operations that some netlists over one field use. */
typedef struct {
    bool adds, multiplies, scales[GFG_MAX_Q];
    bool digits_fit; /* Two of them, in one LUT. */
} gfg_demand;

void gfg_add_demand(gfg_demand *demand, const gfg_netlist *net);
/* Appends those NAME_fq_*, and the NAME_fp_* that they use for their digits. */
void gfg_write_cells(gfg_text *out, const char *name, gfg_fq *fq, const gfg_demand *demand,
                     gfg_objective objective);

#endif
