/* Evaluation and interpolation: one large product as several small ones.
 *
 * The three sides are alike. Sides A and B take an operand to its coordinates at each site. Side C
 * is the transpose of the map from the sites' products to the result. */
#ifndef GFG_ALGORITHM_SCHEME_H
#define GFG_ALGORITHM_SCHEME_H

#include "algorithm/algorithm.h"

enum { GFG_SIDE_A, GFG_SIDE_B, GFG_SIDE_C, GFG_SIDES };

/* The algebra F_q[z] / (prime^multiplicity). */
typedef struct {
    gfg_poly prime;
    int multiplicity;
} gfg_algebra;

typedef GFG_VEC(gfg_algebra) gfg_algebras;

static inline int gfg_algebra_size(gfg_algebra algebra) {
    return gfg_poly_degree(algebra.prime) * algebra.multiplicity;
}

static inline gfg_poly gfg_algebra_modulus(gfg_algebra algebra) {
    return gfg_poly_pow(algebra.prime, algebra.multiplicity);
}

/* A scheme as three matrices. Their rows are the sites' coordinates, site after site. */
typedef struct {
    gfg_mat side[GFG_SIDES];
    bool symmetric;
    gfg_algebras sites;
    gfg_divisor_names divisors;
} gfg_scheme;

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

#endif
