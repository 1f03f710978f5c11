/* Every pair of coefficients, reduced afterwards or before. */
#ifndef GFG_GATES_CONSTRUCT_SCHOOLBOOK_H
#define GFG_GATES_CONSTRUCT_SCHOOLBOOK_H

#include "gates/construct/product.h"

/* An algorithm with V = U, and with room to say which forms each product takes. */
gfg_algorithm gfg_algorithm_with_pairs(gfg_ctx *ctx, int products);
/* The product of two polynomials of n coefficients, unreduced. */
gfg_algorithm gfg_schoolbook_product(gfg_fq *fq, int n);
gfg_algorithm gfg_schoolbook_algorithm(const gfg_product *product, bool in_mastrovitos_form);

#endif
