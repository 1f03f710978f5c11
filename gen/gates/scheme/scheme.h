/* Evaluation and interpolation: one large product as several small ones.
 *
 * The three sides are alike. Sides A and B take an operand to its coordinates at each site. Side C
 * is the transpose of the map from the sites' products to the result. */
#ifndef GFG_GATES_SCHEME_SCHEME_H
#define GFG_GATES_SCHEME_SCHEME_H

#include "algebra/curve/riemann_roch.h"
#include "gates/plan/plan.h"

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

/* The choices on a curve, as text. d2 is NULL if D1 = D2. */
typedef struct {
    const char *q, *d1, *d2;
} gfg_divisor_names;

/* On a curve: how an operand reaches G, for whoever wants to evaluate it in stages. */
typedef struct {
    gfg_space space;
    gfg_mat function; /* From the operand to its coordinates on the space's basis. */
    gfg_places places;
    gfg_place q;
} gfg_geometry;

/* A scheme as three matrices. Their rows are the sites' coordinates, site after site. */
typedef struct {
    gfg_mat side[GFG_SIDES];
    bool symmetric;
    gfg_algebras sites;
    gfg_divisor_names divisors;
    gfg_geometry geometry; /* Of side A, for a curve over F_q itself. */
} gfg_scheme;

#endif
