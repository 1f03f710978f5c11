/* The operations of F_q, for q = p^e with e > 1, as circuits on digits of F_p. */
#ifndef GFG_PATHS_GATES_BASE_FIELD_H
#define GFG_PATHS_GATES_BASE_FIELD_H

#include "search/design.h"

/* The circuit for GFG_ADD, for GFG_MUL, or for GFG_SCALE by `k`, which does not read b. Each is
 * proved. */
gfg_netlist gfg_base_circuit(gfg_fq *fq, gfg_op op, gfg_elt k, gfg_objective objective);

/* The two-input gates of the data path. Returns 0 for p > 3, whose digits are added with carries,
 * so that their gates are the synthesis tool's choice. */
int gfg_count_gates(const gfg_netlist *net, gfg_objective objective);

#endif
