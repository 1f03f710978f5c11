/* Short addition chains, for powers. */
#ifndef GFG_SPEC_DERIVE_CHAINS_H
#define GFG_SPEC_DERIVE_CHAINS_H

#include "base/big.h"

/* Link 0 is the exponent 1. Any other is the sum of the links x and y, which takes a product; or if
 * it has a twist, x times p^twist, which takes none. */
typedef struct {
    int x, y, twist;
} gfg_link;

typedef struct {
    GFG_VEC(gfg_link) links;
    int last, products;
} gfg_power_chain;

/* The best of some methods. `p` is 0 where a p-th power is no use. */
gfg_power_chain gfg_short_chain(gfg_ctx *ctx, gfg_big exponent, gfg_big p);

#endif
