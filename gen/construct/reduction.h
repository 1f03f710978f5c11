/* From a product of polynomials to its remainder by the field's modulus. */
#ifndef GFG_CONSTRUCT_REDUCTION_H
#define GFG_CONSTRUCT_REDUCTION_H

#include "construct/algorithm.h"

/* Reduces a product of 2 n - 1 coefficients, which are the first of `length` inputs. */
gfg_chain gfg_reduction(gfg_poly modulus, int length);
/* An algorithm for that product, followed by the reduction. */
gfg_algorithm gfg_reduced(gfg_algorithm product, gfg_poly modulus);

#endif
