/* Remainders at sites whose roots differ by a root of unity.
 *
 * With w^r = 1, the parts of f whose exponents are alike modulo r give f(z), f(w z) and so on, by a
 * few more additions. That is one step of Cooley and Tukey's method. The places of y^2 + y = x^3
 * come in such threes. */
#ifndef GFG_GATES_CONSTRUCT_CLUSTERS_H
#define GFG_GATES_CONSTRUCT_CLUSTERS_H

#include "gates/construct/local.h"

/* From `length` coefficients, for those of the sites that have no outlet yet and lie in a cluster.
 * It gives them outlets, which count from `first`. The chain is empty if there are none. */
gfg_chain gfg_cluster_chain(gfg_algebras sites, gfg_outlet *outlets, int first, int length);

#endif
