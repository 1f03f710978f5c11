/* Moduli modulo which x generates every element but zero. */
#ifndef GFG_ALGEBRA_FIELD_PRIMITIVE_H
#define GFG_ALGEBRA_FIELD_PRIMITIVE_H

#include "algebra/field/poly.h"

/* The smallest of degree n, when its coefficients are read as a number in base q. Rejects a field
 * for which the prime factors of q^n - 1 are out of reach. */
gfg_poly gfg_primitive_modulus(gfg_fq *fq, int n);
/* The one that Sage, GAP and Magma use, from FLINT's table. Rejects a field that has none there. */
gfg_poly gfg_conway_modulus(gfg_fq *fq, int n);

#endif
