#include "gates/construct/tower.h"

#include <limits.h>

#include "gates/construct/schoolbook.h"

/* The map of the subfield of `bits` bits that multiplies by this element of it. */
static gfg_mat times(const gfg_product *product, gfg_poly coordinates, int bits) {
    const gfg_mat elements = gfg_mat_columns(product->before, 0, bits),
                  column = gfg_mat_new(elements.fq, bits, 1);
    gfg_mat_set_column(column, 0, coordinates);
    const gfg_poly element = gfg_mat_column(gfg_mat_mul(elements, column), 0);
    const gfg_mat images = gfg_mat_new(elements.fq, elements.rows, bits);
    for (int i = 0; i < bits; i++)
        gfg_mat_set_column(images, i,
                           gfg_poly_mulmod(element, gfg_mat_column(elements, i), product->modulus));
    return gfg_mat_mul(gfg_mat_rows(product->after, 0, bits), images);
}

/* The subfield on the powers of whichever generator has the sparsest modulus and changes of basis.
 */
static gfg_product subfield_of(const gfg_product *product, int bits) {
    gfg_fq *fq = product->modulus.fq;
    gfg_product best = {0};
    for (int number = 1, lowest = INT_MAX; number < 1 << bits; number++) {
        const gfg_mat step = times(product, gfg_poly_numbered(fq, number), bits);
        gfg_product trial = {.after = gfg_mat_new(fq, bits, bits)};
        gfg_mat power = gfg_mat_columns(gfg_mat_identity(fq, bits), 0, 1);
        for (int i = 0; i < bits; i++, power = gfg_mat_mul(step, power))
            gfg_mat_place(trial.after, 0, i, power);
        if (!gfg_mat_solve(&trial.before, trial.after, gfg_mat_identity(fq, bits)))
            continue;
        trial.modulus = gfg_poly_add(gfg_poly_monomial(fq, 1, bits),
                                     gfg_mat_column(gfg_mat_mul(trial.before, power), 0));
        const gfg_mat reduction = gfg_mat_residues(trial.modulus, 2 * bits - 1);
        const int weight = 4 * gfg_weight(reduction.at, reduction.rows * reduction.cols) +
                           2 * gfg_weight(trial.before.at, bits * bits) +
                           gfg_weight(trial.after.at, bits * bits);
        best = weight < lowest ? trial : best;
        lowest = GFG_MIN(weight, lowest);
    }
    return best;
}

/* `block` on each run of its size among `bits` coordinates. */
static gfg_mat on_each_run(gfg_mat block, int bits) {
    const gfg_mat out = gfg_mat_new(block.fq, bits, bits);
    for (int first = 0; first < bits; first += block.rows)
        gfg_mat_place(out, first, first, block);
    return out;
}

static gfg_chain after_split(gfg_chain half) {
    const int h = half.at[0].cols;
    gfg_map split = gfg_map_new(half.at[0].fq, GFG_STEP_EVALUATE, 2 * h);
    gfg_map_copy(&split, 0, 2 * h);
    for (int k = 0; k < h; k++) {
        gfg_map_add(&split, k, 1);
        gfg_map_add(&split, h + k, 1);
        gfg_map_end_row(&split);
    }
    gfg_chain out = {0};
    gfg_chain_push(&out, split);
    gfg_chain_extend(&out, gfg_chain_parallel((const gfg_chain[]){half, half, half}, 3));
    return out;
}

/* With X^2 = Y X + 1, and L, H and S the products of the low halves, the high halves and the sums,
 * the result is L + H, plus X times S + L + H + Y H. `times_y` is on half a word. */
static gfg_algorithm doubled(const gfg_algorithm *half, gfg_mat times_y) {
    gfg_fq *fq = times_y.fq;
    const int h = times_y.rows, rank = gfg_algorithm_rank(half);
    gfg_algorithm out = gfg_algorithm_with_pairs(fq->ctx, 3 * rank);
    out.same_forms = half->same_forms;
    out.u = after_split(half->u);
    out.v = after_split(half->v);
    for (int k = 0; k < 3 * rank; k++) {
        out.left[k] = k / rank * gfg_chain_rows(half->u) + half->left[k % rank];
        out.right[k] = k / rank * gfg_chain_rows(half->v) + half->right[k % rank];
    }
    gfg_map join = gfg_map_new(fq, GFG_STEP_INTERPOLATE, 3 * h);
    for (int k = 0; k < 2 * h; k++) {
        for (int part = 0; part < (k < h ? 2 : 3); part++)
            gfg_map_add(&join, part * h + k % h, 1);
        for (int j = 0; k >= h && j < h; j++)
            gfg_map_add(&join, h + j, gfg_row(times_y, k - h)[j]);
        gfg_map_end_row(&join);
    }
    out.w = gfg_chain_parallel((const gfg_chain[]){half->w, half->w, half->w}, 3);
    gfg_chain_push(&out.w, join);
    return out;
}

/* A leaf's change of basis commutes with the splits, so it is made once, at the ports. */
gfg_algorithm gfg_tower_algorithm(const gfg_product *product, gfg_tower_leaf leaf) {
    gfg_fq *fq = product->modulus.fq;
    const int n = gfg_product_degree(product);
    const gfg_product subfield = subfield_of(product, leaf.bits);
    gfg_algorithm out = gfg_schoolbook_algorithm(
        leaf.by_powers ? &(gfg_product){.modulus = subfield.modulus} : &subfield, leaf.mastrovito);
    for (int h = leaf.bits; h < n; h *= 2) {
        gfg_mat times_y = times(product, gfg_poly_monomial(fq, 1, h / 2), h);
        if (leaf.by_powers)
            times_y = gfg_mat_mul(on_each_run(subfield.before, h),
                                  gfg_mat_mul(times_y, on_each_run(subfield.after, h)));
        out = doubled(&out, times_y);
    }
    if (!leaf.by_powers)
        return out;
    const gfg_product ends = {.before = on_each_run(subfield.before, n)};
    out.u = gfg_from_operand(&ends, out.u);
    out.v = gfg_from_operand(&ends, out.v);
    gfg_chain_push(&out.w, gfg_map_from(on_each_run(subfield.after, n), GFG_STEP_REDUCE));
    return out;
}
