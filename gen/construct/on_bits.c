#include "construct/on_bits.h"

#include "construct/schoolbook.h"

static bool only_adds(const gfg_map *map) {
    for (int t = 0; t < map->terms.len; t++)
        if (map->terms.at[t].k > 1)
            return false;
    return true;
}

/* Each value takes `width` bits. That is e, unless the map only adds. */
static gfg_map expanded(const gfg_map *map, gfg_fq *two, int width) {
    gfg_map out = gfg_map_new(two, map->step, map->cols * width);
    for (int bit = 0; bit < gfg_map_rows(map) * width; bit++) {
        const gfg_terms row = gfg_map_row(map, bit / width);
        for (int t = 0; t < row.len; t++)
            for (int j = 0; j < width; j++)
                gfg_map_add(&out, row.at[t].index * width + j,
                            row.at[t].k <= 1
                                ? row.at[t].k && j == bit % width
                                : map->fq->mul[row.at[t].k][1 << j] >> bit % width & 1);
        gfg_map_end_row(&out);
    }
    return out;
}

static void extend(gfg_chain *out, gfg_chain chain, gfg_fq *two, int width) {
    for (int i = 0; i < chain.len; i++)
        gfg_chain_push(out, expanded(&chain.at[i], two, width));
}

static gfg_chain repeated(gfg_chain chain, int count) {
    gfg_chain *copies = GFG_NEW(chain.at[0].fq->ctx, gfg_chain, count);
    for (int i = 0; i < count; i++)
        copies[i] = chain;
    return gfg_chain_parallel(copies, count);
}

static gfg_map reversal(gfg_fq *fq, int n, gfg_step step) {
    gfg_map map = gfg_map_new(fq, step, n);
    for (int i = n - 1; i >= 0; i--)
        gfg_map_copy(&map, i, 1);
    return map;
}

/* From a port on. */
static gfg_chain first_maps(gfg_chain chain, gfg_fq *two, bool msb) {
    gfg_fq *fq = chain.at[0].fq;
    gfg_chain out = {0};
    if (msb) {
        const gfg_map turn = reversal(fq, chain.at[0].cols, GFG_STEP_EVALUATE);
        gfg_chain_push(&out, expanded(&turn, two, fq->e));
    }
    extend(&out, chain, two, fq->e);
    return out;
}

/* The sums of a small product join those of the first map if that adds products too. */
static gfg_chain reconstruction(gfg_chain w, const gfg_algorithm *leaf, const gfg_product *field,
                                gfg_bit_product kind) {
    gfg_fq *two = field->modulus.fq;
    const int e = gfg_product_degree(field), width = gfg_chain_rows(leaf->w);
    const bool gathers = w.at[0].step == GFG_STEP_GATHER && only_adds(w.at);
    gfg_chain out = repeated(leaf->w, w.at[0].cols);
    int unreduced = gathers;
    while (kind == GFG_BITS_REDUCE_LATE && unreduced < w.len && only_adds(&w.at[unreduced]))
        unreduced++;
    extend(&out, (gfg_chain){w.at, gathers, 0}, two, width);
    out.at[0] = gfg_chain_collapse(out);
    out.at[0].step = GFG_STEP_GATHER;
    out.len = 1;
    extend(&out, (gfg_chain){w.at + gathers, unreduced - gathers, 0}, two, width);
    if (width > e)
        gfg_chain_extend(&out, repeated(gfg_to_result(field, width), gfg_chain_rows(out) / width));
    extend(&out, (gfg_chain){w.at + unreduced, w.len - unreduced, 0}, two, e);
    return out;
}

gfg_algorithm gfg_algorithm_on_bits(const gfg_algorithm *algorithm, bool msb,
                                    gfg_bit_product kind) {
    gfg_fq *fq = algorithm->w.at[0].fq, *two = gfg_fq_get(fq->ctx, 2);
    const gfg_product field = {.modulus = gfg_poly_from(two, fq->modulus, fq->e + 1)};
    const gfg_algorithm leaf = kind == GFG_BITS_MASTROVITO ? gfg_schoolbook_algorithm(&field, true)
                                                           : gfg_schoolbook_product(two, fq->e);
    const int rank = gfg_algorithm_rank(algorithm), each = gfg_algorithm_rank(&leaf);
    gfg_algorithm out = {0};
    if (!rank)
        out.w = first_maps(algorithm->w, two, msb);
    else {
        out = gfg_algorithm_with_pairs(fq->ctx, rank * each);
        out.same_forms = algorithm->same_forms && leaf.same_forms;
        out.divisors = algorithm->divisors;
        out.binomials = algorithm->binomials;
        out.u = first_maps(algorithm->u, two, msb);
        out.v = first_maps(algorithm->v, two, msb);
        gfg_chain_extend(&out.v, repeated(leaf.v, gfg_chain_rows(algorithm->v)));
        for (int k = 0; k < rank * each; k++) {
            out.left[k] = gfg_algorithm_left(algorithm, k / each) * fq->e + leaf.left[k % each];
            out.right[k] = gfg_algorithm_right(algorithm, k / each) * gfg_chain_rows(leaf.v) +
                           leaf.right[k % each];
        }
        out.w = reconstruction(algorithm->w, &leaf, &field, kind);
    }
    if (msb) {
        const gfg_map turn =
            reversal(fq, gfg_chain_rows(algorithm->w), algorithm->w.at[algorithm->w.len - 1].step);
        gfg_chain_push(&out.w, expanded(&turn, two, fq->e));
    }
    return out;
}
