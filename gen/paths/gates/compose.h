/* The netlist of a derived core, equation by equation.
 *
 * It is over GF(p), where a p-th power is linear. Each factor is evaluated once for all its
 * products, and each sum of products is reconstructed once. Linear equations that belong together
 * are one map. */
#ifndef GFG_PATHS_GATES_COMPOSE_H
#define GFG_PATHS_GATES_COMPOSE_H

#include "paths/gates/design.h"

/* Gives the design its logic. Its algorithm is over GF(p), and has the ports' bit order. `rank` is
 * the products in GF(q) of that. */
void gfg_compose(gfg_gate_design *design, const gfg_tuning *tuning, int rank);

/* As gfg_data_path has it. */
gfg_design *gfg_adopt_gates(const gfg_design *design, const gfg_core *core, const int *inputs);

#endif
