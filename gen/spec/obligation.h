/* What a proof must show: the operation's result where each operand is one power of x.
 *
 * For the Montgomery, tower and Gaussian bases, the results come from each basis's own definition.
 * For a native basis they come only from the listed elements. */
#ifndef GFG_SPEC_OBLIGATION_H
#define GFG_SPEC_OBLIGATION_H

#include "spec/layout.h"

typedef struct {
    /* Column i + j is the result on x^i and x^j, in the core's basis. Without b, j is 0. */
    gfg_mat results;
} gfg_obligation;

/* Every value in it comes from the operation's definition on FLINT. A derived core has none. */
gfg_obligation gfg_obligation_of(const gfg_core *core);
/* For a core on integers: the matrix of x -> k x^(p^twist), row after row. */
const gfg_big *gfg_map_on_integers(const gfg_core *core, const uint8_t *k, int twist);

#endif
