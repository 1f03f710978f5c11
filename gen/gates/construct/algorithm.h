/* What every construction returns: c = W((U a) * (V b)). */
#ifndef GFG_GATES_CONSTRUCT_ALGORITHM_H
#define GFG_GATES_CONSTRUCT_ALGORITHM_H

#include "gates/linear/chain.h"
#include "gates/linear/tuning.h"
#include "gates/scheme/scheme.h"

/* A place's small rule: `products` in a row, for F_(q^degree)[t] / t^multiplicity. */
typedef struct {
    int degree, multiplicity, products;
} gfg_local;

typedef GFG_VEC(gfg_local) gfg_locals;

typedef struct {
    gfg_chain u, v, w; /* A linear map has only W, which then reads a. */
    int carried;       /* After the products, W reads this many coefficients of the addend. */
    bool same_forms;   /* V is U. */
    bool squares;      /* b is a.  */
    /* Product k is form left[k] of a times form right[k] of b. Both are NULL for form k of each. */
    int *left, *right;
    gfg_locals places; /* Empty for a construction that has none. */
    gfg_divisor_names divisors;
    gfg_ints binomials; /* The N of each x^N - 1 that it works modulo, if any. */
    gfg_mat basis;      /* If it chose that of the ports, the elements in its columns. */
} gfg_algorithm;

static inline int gfg_algorithm_rank(const gfg_algorithm *algorithm) {
    return algorithm->u.len ? algorithm->w.at[0].cols - algorithm->carried : 0;
}

static inline int gfg_algorithm_left(const gfg_algorithm *algorithm, int product) {
    return algorithm->left ? algorithm->left[product] : product;
}

static inline int gfg_algorithm_right(const gfg_algorithm *algorithm, int product) {
    return algorithm->right ? algorithm->right[product] : product;
}

/* Whether each product takes the same form of a and of b. */
static inline bool gfg_algorithm_symmetric(const gfg_algorithm *algorithm) {
    bool symmetric = algorithm->same_forms;
    for (int k = 0; symmetric && k < gfg_algorithm_rank(algorithm); k++)
        symmetric = gfg_algorithm_left(algorithm, k) == gfg_algorithm_right(algorithm, k);
    return symmetric;
}

#endif
