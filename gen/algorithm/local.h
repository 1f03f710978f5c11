/* Puts a small formula at each site, which completes an algorithm. */
#ifndef GFG_ALGORITHM_LOCAL_H
#define GFG_ALGORITHM_LOCAL_H

#include "algorithm/scheme.h"

/* Side B is not read if `symmetric`. */
gfg_algorithm gfg_localize(gfg_algebras sites, const gfg_staged sides[GFG_SIDES], bool symmetric,
                           bool paper, const gfg_goal *goal);

#endif
