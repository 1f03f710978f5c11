/* What a construction is to build, and the maps at its two ends. */
#ifndef GFG_GATES_CONSTRUCT_PRODUCT_H
#define GFG_GATES_CONSTRUCT_PRODUCT_H

#include "algebra/field/extension.h"
#include "gates/construct/algorithm.h"

typedef enum {
    GFG_REDUCE_TOP,    /* The remainder by the modulus. */
    GFG_REDUCE_BOTTOM, /* Montgomery's: that of the product over x^n. */
    GFG_REDUCE_NOTHING
} gfg_reduction;

/* c = after (the reduced product of the polynomials (before a) and (before b)). An empty matrix is
 * the identity. */
typedef struct {
    gfg_poly modulus;
    gfg_reduction reduction;
    gfg_mat before, after;
    bool is_tower; /* The coordinates are those of the binary tower. */
    bool is_free;  /* They are on the powers of x, unless the algorithm has a basis of its own. */
    /* If not NULL, the product is in this field. The rest then describes its polynomials as if they
     * were over F_2, unreduced: any algorithm for those serves over GF(2^e) too. */
    const gfg_extension *extension;
    /* If there are any, the core has no product, and c is any one of these maps of a. */
    GFG_VEC(gfg_chain) linear;
} gfg_product;

static inline int gfg_product_degree(const gfg_product *product) {
    return gfg_poly_degree(product->modulus);
}

/* The chain after `before`. */
gfg_chain gfg_from_operand(const gfg_product *product, gfg_chain chain);
/* To c from the 2 n - 1 coefficients of the whole product, which are the first of `length`. */
gfg_chain gfg_to_result(const gfg_product *product, int length);
/* Both, around an algorithm for the product of polynomials. */
gfg_algorithm gfg_completed(gfg_algorithm algorithm, const gfg_product *product);

/* The product's way of reducing, from `length` coefficients down to n. */
gfg_chain gfg_reduction_of(const gfg_product *product, int length);
/* To c from the remainder by the modulus, for a product that is reduced. It may be empty. */
gfg_mat gfg_from_remainder(const gfg_product *product);

#endif
