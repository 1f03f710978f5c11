/* Choosing irreducible polynomials, in orders that do not depend on FLINT's version. */
#ifndef GFG_ALGEBRA_FIELD_MODULUS_H
#define GFG_ALGEBRA_FIELD_MODULUS_H

#include "algebra/field/poly.h"

/* The monic irreducible of degree n with the fewest terms, and among those the smallest when its
 * coefficients are read as a number in base q. This rule gives NIST's moduli, AES's and GCM's.
 * Over a large F_q whole families of sparse polynomials are reducible, so from four terms on, only
 * 4096 + 16 n candidates are tried for each second-highest exponent. */
gfg_poly gfg_standard_modulus(gfg_fq *fq, int n);

/* For a monic f. It is quick if f has few terms. */
bool gfg_sparse_is_irreducible(gfg_poly f);

/* The first `limit` monic irreducibles of this degree, in ascending order. */
gfg_polys gfg_irreducibles(gfg_fq *fq, int degree, int limit);

#endif
