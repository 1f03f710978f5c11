/* From an algorithm to a netlist. */
#ifndef GFG_NETLIST_LOWER_H
#define GFG_NETLIST_LOWER_H

#include "construct/algorithm.h"
#include "field/field.h"
#include "linear/sums.h"
#include "netlist/netlist.h"

/* Where a masked multiplier adds its fresh masks. */
typedef enum {
    GFG_REFRESH_AUTO,
    GFG_REFRESH_PRODUCTS,
    GFG_REFRESH_PLACES,
    GFG_REFRESH_OUTPUT
} gfg_refresh;

/* An algorithm's maps as optimized networks. W is cut in two where the masks go. */
typedef struct {
    gfg_goal goal;
    gfg_sums u, v, head, tail;
    gfg_ints left, right; /* Input k of `head` is the product of these outputs of u and v. */
    gfg_ints places;      /* The place of that product, from 1, or 0. */
    gfg_ints middle;      /* Input k of `tail` is this output of `head`. */
} gfg_lowered;

/* An unmasked multiplier takes GFG_REFRESH_OUTPUT, which leaves W whole. */
gfg_lowered gfg_lower(const gfg_algorithm *algorithm, const gfg_goal *goal, gfg_refresh refresh);

#endif
