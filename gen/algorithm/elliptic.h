/* The elliptic Chudnovsky algorithm of Ballet, Bonnecaze and Tukumuli.
 *
 * An operand is the value at Q of a function in L(D). Two such functions are expanded at the places
 * of G and multiplied there. That determines their product in L(2 D), whose value at Q is the
 * result. */
#ifndef GFG_ALGORITHM_ELLIPTIC_H
#define GFG_ALGORITHM_ELLIPTIC_H

#include "algorithm/planner.h"
#include "algorithm/scheme.h"
#include "curve/riemann_roch.h"

/* How an operand reaches G, for whoever wants to evaluate it in stages. */
typedef struct {
    gfg_space space;
    gfg_mat function; /* From the operand to its coordinates on the space's basis. */
    gfg_places places;
} gfg_geometry;

/* `algebra` lies over plan->over. `wishes` and `geometry`, which describes side A, may be NULL. */
gfg_scheme gfg_elliptic_scheme(const gfg_problem *problem, const gfg_plan *plan,
                               gfg_algebra algebra, const gfg_wishes *wishes,
                               gfg_geometry *geometry);

#endif
