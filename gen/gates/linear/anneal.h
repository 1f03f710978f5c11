/* Simulated annealing on a network of sums. Unlike greedy sharing, it can use cancellation. */
#ifndef GFG_GATES_LINEAR_ANNEAL_H
#define GFG_GATES_LINEAR_ANNEAL_H

#include "gates/linear/sums.h"

/* What it aims for. A long run does best with a narrow range of temperatures, and with a price on
 * whole cells alone. */
typedef enum { GFG_ANNEAL_USUALLY, GFG_ANNEAL_FOR_PAIRS, GFG_ANNEAL_LONG } gfg_anneal_style;

/* The same map, at no higher cost. No output rises above `limit`, or above its present depth. */
gfg_sums gfg_anneal(const gfg_sums *net, int limit, gfg_anneal_style style, int64_t moves,
                    uint64_t seed);

#endif
