/* A long search for the fewest XORs in a small map over F_2.
 *
 * It knows the value of each gate, and not just its terms. So it sees when a new gate happens to
 * make another in a cheaper way. Most of its steps keep the size. Between short rounds it
 * transposes the circuit, which keeps the size too, and puts other coincidences in reach. */
#ifndef GFG_GATES_LINEAR_REWIRE_H
#define GFG_GATES_LINEAR_REWIRE_H

#include "gates/linear/sums.h"

/* The same map, in sums of two. It is seldom as shallow. `work` counts looks at a gate. */
gfg_sums gfg_rewire(const gfg_sums *net, int64_t work);

#endif
