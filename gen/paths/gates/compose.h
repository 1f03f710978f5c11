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

/* A formula's constants are as a port carries them, so they wait for a basis that the algorithm
 * picks. */
gfg_core gfg_with_picked_basis(gfg_core core, const gfg_algorithm *algorithm);

#endif
