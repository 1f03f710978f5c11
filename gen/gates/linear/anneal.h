/* Simulated annealing on a network of sums. Unlike greedy sharing, it can use cancellation. */
#ifndef GFG_GATES_LINEAR_ANNEAL_H
#define GFG_GATES_LINEAR_ANNEAL_H

#include "gates/linear/sums.h"

/* The same map, at no higher cost. No output rises above `limit`, or above its present depth. */
gfg_sums gfg_anneal(const gfg_sums *net, int limit, bool dual, int64_t moves, uint64_t seed);

#endif
