/* The constructions that multiply polynomials and then reduce: Karatsuba's, and the schoolbook's.
 */
#ifndef GFG_ALGORITHM_CLASSICAL_H
#define GFG_ALGORITHM_CLASSICAL_H

#include "algorithm/algorithm.h"

/* Reduces a product of 2 n - 1 coefficients, which are the first of `length` inputs. */
gfg_chain gfg_reduction(gfg_poly modulus, int length);

/* `price` is what a schoolbook product and its addition cost, in sixteenths of one of Karatsuba's
 * own additions. It sets the cut-over to schoolbook; at GFG_PRICE_RANK only products count. */
enum { GFG_PRICE_RANK = 1 << 20 };
/* The number of products before equal ones merge. */
int64_t gfg_karatsuba_products(gfg_ctx *ctx, int n, int price);
gfg_algorithm gfg_karatsuba(gfg_poly modulus, int price);

gfg_algorithm gfg_schoolbook(gfg_poly modulus);
/* Mastrovito's form reduces the shifts of b before it multiplies, which is shallower. */
gfg_algorithm gfg_mastrovito(gfg_poly modulus);

#endif
