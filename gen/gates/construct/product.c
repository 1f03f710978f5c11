#include "gates/construct/product.h"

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

/* Reduces `used` coefficients, which are the first of `length` inputs. */
static gfg_chain from_top(gfg_poly modulus, int used, int length) {
    const int n = gfg_poly_degree(modulus);
    gfg_chain chain = {0};
    if (2 * gfg_poly_from(modulus.fq, modulus.at, n).len > n + 2) {
        gfg_map map = gfg_map_new(modulus.fq, GFG_STEP_REDUCE, length);
        gfg_map_append(&map, gfg_mat_residues(modulus, used), 0);
        gfg_chain_push(&chain, map);
        return chain;
    }
    gfg_chain_push(&chain, folding_pass(modulus, used, length));
    for (int left; (left = gfg_chain_rows(chain)) > n;)
        gfg_chain_push(&chain, folding_pass(modulus, left, left));
    return chain;
}

/* Row i is column rows - 1 - i, or zero if that is not among the first `used`. */
static gfg_map mirror(gfg_fq *fq, int rows, int used, int cols) {
    gfg_map map = gfg_map_new(fq, GFG_STEP_REDUCE, cols);
    for (int i = rows - 1; i >= 0; i--) {
        gfg_map_add(&map, i, i < used);
        gfg_map_end_row(&map);
    }
    return map;
}

/* With y = 1 / x, this is the reduction from the top, by the modulus read backwards. It clears all
 * but n of `span` coefficients. */
static gfg_chain from_bottom(gfg_poly modulus, int span, int used, int length) {
    gfg_fq *fq = modulus.fq;
    const int n = gfg_poly_degree(modulus);
    const gfg_poly reciprocal = gfg_poly_monomial(fq, 1, n);
    for (int i = 0; i < n; i++)
        reciprocal.at[i] = gfg_fq_div(fq, modulus.at[n - i], modulus.at[0]);
    gfg_chain chain = {0};
    gfg_chain_push(&chain, mirror(fq, span, used, length));
    gfg_chain_extend(&chain, from_top(reciprocal, span, span));
    gfg_chain_push(&chain, mirror(fq, n, n, n));
    return chain;
}

gfg_chain gfg_from_operand(const gfg_product *product, gfg_chain chain) {
    if (!product->before.at)
        return chain;
    gfg_chain out = {0};
    gfg_chain_push(&out, gfg_map_from(product->before, GFG_STEP_EVALUATE));
    gfg_chain_extend(&out, chain);
    return out;
}

gfg_chain gfg_to_result(const gfg_product *product, int length) {
    const int used = 2 * gfg_product_degree(product) - 1;
    gfg_chain chain = {0};
    if (product->reduction == GFG_REDUCE_NOTHING) {
        gfg_chain_push(&chain, gfg_map_new(product->modulus.fq, GFG_STEP_INTERPOLATE, length));
        gfg_map_copy(chain.at, 0, used);
    } else
        chain = product->reduction == GFG_REDUCE_TOP
                    ? from_top(product->modulus, used, length)
                    : from_bottom(product->modulus, used + 1, used, length);
    if (product->after.at)
        gfg_chain_push(&chain, gfg_map_from(product->after, GFG_STEP_REDUCE));
    return chain;
}

gfg_chain gfg_reduction_of(const gfg_product *product, int length) {
    return product->reduction == GFG_REDUCE_TOP
               ? from_top(product->modulus, length, length)
               : from_bottom(product->modulus, length, length, length);
}

gfg_algorithm gfg_completed(gfg_algorithm algorithm, const gfg_product *product) {
    algorithm.u = algorithm.v = gfg_from_operand(product, algorithm.u);
    gfg_chain_extend(&algorithm.w, gfg_to_result(product, gfg_chain_rows(algorithm.w)));
    return algorithm;
}

gfg_mat gfg_from_remainder(const gfg_product *product) {
    const int n = gfg_product_degree(product);
    return product->reduction == GFG_REDUCE_TOP
               ? product->after
               : gfg_mat_columns(gfg_chain_matrix(gfg_to_result(product, 2 * n - 1)), 0, n);
}
