/* From an algorithm to a netlist. */
#ifndef GFG_GATES_NETLIST_LOWER_H
#define GFG_GATES_NETLIST_LOWER_H

#include "algebra/field/field.h"
#include "gates/construct/algorithm.h"
#include "gates/linear/sums.h"
#include "gates/netlist/netlist.h"

/* Where a masked multiplier adds its fresh masks. */
typedef enum {
    GFG_REFRESH_AUTO,
    GFG_REFRESH_PRODUCTS,
    GFG_REFRESH_PLACES,
    GFG_REFRESH_OUTPUT
} gfg_refresh;

/* What a LUT that holds a product does with its other pins. */
typedef enum {
    GFG_FINISH_BOTH_FORMS, /* The last additions of both factors. */
    GFG_FINISH_FORM_OF_A,  /* Those of a alone, where b is prepared or many lanes read it. */
    GFG_ADD_PRODUCTS,      /* The same product of other terms. */
    /* One more, with the next form of a. In a schoolbook product, a0 b1 + a1 b0 and a0 b2 + a1 b1
       then have five inputs in all, and can share a LUT. */
    GFG_COUPLE_PRODUCTS
} gfg_packing;

/* An algorithm's maps as optimized networks. W is cut in two where the masks go. */
typedef struct {
    gfg_tuning tuning;
    int lengths[GFG_PORTS]; /* Of one value on each port. It is 0 for one that is not there. */
    gfg_sums u, v, head, tail;
    bool same_forms; /* v is u. */
    /* Product k is that of these outputs of u and v. The head reads the products of each term in
     * turn, or a itself if there are none, and then any addend. */
    gfg_ints left, right;
    gfg_ints places;  /* The place of that product, from 1, or 0. */
    gfg_ints middle;  /* Input k of `tail` is this output of `head`. */
    gfg_sums prepare; /* If it has inputs, it makes those of v, which then only picks among them. */
} gfg_lowered;

/* An unmasked multiplier takes GFG_REFRESH_OUTPUT, which leaves W whole. */
gfg_lowered gfg_lower(const gfg_algorithm *algorithm, const gfg_sharing *sharing,
                      const gfg_tuning *tuning, gfg_refresh refresh, gfg_packing packing,
                      bool prepared);
/* Another head for the forms of `like`. The algorithm differs from that one's only in W and
 * `squares`. */
gfg_lowered gfg_lower_beside(const gfg_lowered *like, const gfg_algorithm *algorithm,
                             const gfg_sharing *sharing, gfg_packing packing);

#endif
