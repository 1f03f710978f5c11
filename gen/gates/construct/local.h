/* Puts a small rule at each site, which completes an algorithm. */
#ifndef GFG_GATES_CONSTRUCT_LOCAL_H
#define GFG_GATES_CONSTRUCT_LOCAL_H

#include "gates/construct/algorithm.h"

/* Fewer sites are done before threads would start. */
enum { GFG_SITES_FOR_THREADS = 24 };

/* Where a chain delivers a site: its coordinates are `basis` times the outputs from `first` on. */
typedef struct {
    int first;
    gfg_mat basis;
} gfg_outlet;

/* One side as a chain, with an outlet for each site. */
typedef struct {
    gfg_chain chain;
    gfg_outlet *outlets;
} gfg_staged;

/* Side B is not read if `symmetric`. */
gfg_algorithm gfg_localize(gfg_algebras sites, const gfg_staged sides[GFG_SIDES], bool symmetric,
                           bool paper, const gfg_tuning *tuning);

#endif
