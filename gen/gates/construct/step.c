#include "gates/construct/step.h"

#include "gates/construct/schoolbook.h"

/* Adds up the squares' products, each at its offset, and then what is carried. */
static gfg_map overlap(gfg_fq *fq, int n, int digit, int carried, bool from_top) {
    gfg_map spread = gfg_map_new(fq, GFG_STEP_INTERPOLATE, n + digit);
    for (int first = 0; first < n; first += digit)
        for (int k = 0; k < 2 * digit - 1; k++) {
            gfg_map_add(&spread, first + k, first + k < n + digit - 1);
            gfg_map_end_row(&spread);
        }
    gfg_map_copy(&spread, from_top ? n + digit - carried : 0, carried);
    return gfg_map_transpose(&spread);
}

gfg_algorithm gfg_step_algorithm(const gfg_algorithm *square, const gfg_product *product,
                                 int carried) {
    gfg_fq *fq = product->modulus.fq;
    const int n = gfg_product_degree(product), digit = square->u.at[0].cols,
              count = (n + digit - 1) / digit, rank = gfg_algorithm_rank(square);
    gfg_algorithm out = gfg_algorithm_with_pairs(fq->ctx, count * rank);
    gfg_chain *us = GFG_NEW(fq->ctx, gfg_chain, count),
              *ws = GFG_NEW(fq->ctx, gfg_chain, count + 1);
    for (int i = 0; i < count; i++) {
        us[i] = square->u;
        ws[i] = square->w;
        for (int k = 0; k < rank; k++) {
            out.left[i * rank + k] = i * gfg_chain_rows(square->u) + gfg_algorithm_left(square, k);
            out.right[i * rank + k] = gfg_algorithm_right(square, k);
        }
    }
    gfg_map padded = gfg_map_new(fq, GFG_STEP_EVALUATE, n),
            pass = gfg_map_new(fq, GFG_STEP_INTERPOLATE, carried);
    for (int i = 0; i < count * digit; i++) {
        gfg_map_add(&padded, i, i < n);
        gfg_map_end_row(&padded);
    }
    gfg_map_copy(&pass, 0, carried);
    ws[count] = (gfg_chain){&pass, 1, 0};
    gfg_chain_push(&out.u, padded);
    gfg_chain_extend(&out.u, gfg_chain_parallel(us, count));
    out.v = square->v;
    out.same_forms = false;
    out.carried = carried;
    out.w = gfg_chain_parallel(ws, count + 1);
    gfg_chain_push(&out.w, overlap(fq, n, digit, carried, product->reduction == GFG_REDUCE_TOP));
    /* In schoolbook each coefficient is then one sum of products, which fills LUTs best. */
    if (out.w.at[0].step == GFG_STEP_GATHER && rank == digit * digit) {
        out.w.at[0] = gfg_chain_collapse(out.w);
        out.w.at[0].step = GFG_STEP_GATHER;
        out.w.len = 1;
    }
    gfg_chain_extend(&out.w, gfg_reduction_of(product, n + digit));
    return out;
}
