#include "construct/reduction.h"

/* x^n is minus the modulus's tail, so one pass folds the top of a product down, and leaves a
 * shorter overflow for the next. */
static gfg_map folding_pass(gfg_poly modulus, int length, int cols) {
    gfg_fq *fq = modulus.fq;
    const int n = gfg_poly_degree(modulus), tail = gfg_poly_from(fq, modulus.at, n).len;
    gfg_map map = gfg_map_new(fq, GFG_STEP_REDUCE, cols);
    for (int e = 0; e < GFG_MAX(n, length - n + tail - 1); e++) {
        gfg_map_add(&map, e, e < n);
        for (int k = 0; k < tail && k <= e; k++)
            if (n + e - k < length)
                gfg_map_add(&map, n + e - k, fq->neg[modulus.at[k]]);
        gfg_map_end_row(&map);
    }
    return map;
}

gfg_chain gfg_reduction(gfg_poly modulus, int length) {
    const int n = gfg_poly_degree(modulus);
    gfg_chain chain = {0};
    if (2 * gfg_poly_from(modulus.fq, modulus.at, n).len > n + 2) {
        gfg_map map = gfg_map_new(modulus.fq, GFG_STEP_REDUCE, length);
        gfg_map_append(&map, gfg_mat_residues(modulus, 2 * n - 1), 0);
        gfg_chain_push(&chain, map);
        return chain;
    }
    gfg_chain_push(&chain, folding_pass(modulus, 2 * n - 1, length));
    for (int left; (left = gfg_chain_rows(chain)) > n;)
        gfg_chain_push(&chain, folding_pass(modulus, left, left));
    return chain;
}

gfg_algorithm gfg_reduced(gfg_algorithm product, gfg_poly modulus) {
    gfg_chain_extend(&product.w, gfg_reduction(modulus, gfg_chain_rows(product.w)));
    return product;
}
