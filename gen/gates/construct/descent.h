/* Inversion through a subfield K, over which the field has the degree m.
 *
 * Let b be the product of a's other conjugates over K. Then N = a b is in K, and 1 / a = b / N.
 * With a on a basis over K and b on the dual one, N is a sum of m products in K, and b / N takes m
 * more.
 *
 * For p = 2 and m = 2, b is linear in a, and so is N but for one product, of the two halves of a.
 */
#ifndef GFG_GATES_CONSTRUCT_DESCENT_H
#define GFG_GATES_CONSTRUCT_DESCENT_H

#include "algebra/field/matrix.h"
#include "base/random.h"

/* A field over F_p in some basis. */
typedef struct {
    gfg_poly modulus;
    gfg_mat to_field, from_field;
} gfg_presented;

typedef struct {
    gfg_mat split; /* From a to its m coordinates in K. */
    /* To the m elements of K that are divided by N, from the conjugate of b that has a among its
     * factors. It is empty if they are the halves of a. */
    gfg_mat dual;
    gfg_mat norm; /* To N from the products, and after one product from the halves too. */
    gfg_mat join; /* From the quotients to the result. */
    int weight;
} gfg_descent;

typedef GFG_VEC(gfg_descent) gfg_descents;

/* Those `most` of `tries` bases that have the sparsest maps. Each embedding takes K's coordinates
 * to polynomials in the field. */
gfg_descents gfg_descents_to(const gfg_presented *field, const gfg_mat *embeddings,
                             int embedding_count, int tries, int most);
/* The map a -> a^(p^power), on polynomials. */
gfg_mat gfg_frobenius_power(gfg_poly modulus, int power);

#endif
