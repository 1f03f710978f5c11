/* Turns the network of a chain, one sum for each row, into a small one.
 *
 * A sum that occurs in many others is first computed once (share.h). Random local rewrites, which
 * may cancel terms, then improve the whole network (anneal.h). A thorough tuning in gates also
 * rewires it (rewire.h). Every search counts steps from fixed seeds, so the output repeats. */
#ifndef GFG_GATES_LINEAR_OPTIMIZE_H
#define GFG_GATES_LINEAR_OPTIMIZE_H

#include "gates/linear/sums.h"
#include "gates/linear/tuning.h"

/* For GFG_OPTIMIZE_DEPTH, no output ends up deeper than the deepest is now. */
void gfg_optimize(gfg_sums *net, const gfg_tuning *tuning);

/* The same, without the longer searches that a thorough tuning adds. */
void gfg_optimize_once(gfg_sums *net, const gfg_tuning *tuning);
/* Its two halves. The first ignores the inputs' levels, unless the tuning is depth. The second may
 * deepen the network up to `limit`. */
void gfg_optimize_blocks(gfg_sums *net, const gfg_tuning *tuning);
void gfg_optimize_whole(gfg_sums *net, const gfg_tuning *tuning, int limit);

#endif
