#include "gates/construct/on_bits.h"

#include "gates/construct/schoolbook.h"
#include "gates/construct/symbol.h"

static bool only_adds(const gfg_map *map) {
    for (int t = 0; t < map->terms.len; t++)
        if (map->terms.at[t].k > 1)
            return false;
    return true;
}

/* Each value takes `width` bits. That is e, unless the map only adds. */
static gfg_map expanded(const gfg_map *map, gfg_fq *prime, int width) {
    gfg_map out = gfg_map_new(prime, map->step, map->cols * width);
    for (int bit = 0; bit < gfg_map_rows(map) * width; bit++) {
        const gfg_terms row = gfg_map_row(map, bit / width);
        for (int t = 0; t < row.len; t++)
            for (int j = 0; j < width; j++)
                gfg_map_add(&out, row.at[t].index * width + j,
                            row.at[t].k <= 1 ? row.at[t].k && j == bit % width
                            : prime->p == 2
                                ? map->fq->mul[row.at[t].k][1 << j] >> bit % width & 1
                                : (gfg_elt)gfg_fq_digit(
                                      map->fq, map->fq->mul[row.at[t].k][gfg_power(prime->p, j)],
                                      bit % width));
        gfg_map_end_row(&out);
    }
    return out;
}

static void extend(gfg_chain *out, gfg_chain chain, gfg_fq *two, int width) {
    for (int i = 0; i < chain.len; i++)
        gfg_chain_push(out, expanded(&chain.at[i], two, width));
}

gfg_chain gfg_chain_on_bits(gfg_chain chain, int e) {
    gfg_chain out = {0};
    for (int i = 0; i < chain.len; i++)
        extend(&out, (gfg_chain){&chain.at[i], 1, 0},
               gfg_fq_get(chain.at[i].fq->ctx, chain.at[i].fq->p), e);
    return out;
}

/* The sums of a small product join those of the first map if that adds products too. */
static gfg_chain reconstruction(gfg_chain w, const gfg_algorithm *leaf, const gfg_product *field,
                                gfg_bit_product kind) {
    gfg_fq *two = field->modulus.fq;
    const int e = gfg_product_degree(field), width = gfg_chain_rows(leaf->w);
    const bool gathers = w.at[0].step == GFG_STEP_GATHER && only_adds(w.at);
    gfg_chain out = gfg_repeated(leaf->w, w.at[0].cols);
    int unreduced = gathers;
    while (kind == GFG_BITS_REDUCE_LATE && unreduced < w.len && only_adds(&w.at[unreduced]))
        unreduced++;
    extend(&out, (gfg_chain){w.at, gathers, 0}, two, width);
    out.at[0] = gfg_chain_collapse(out);
    out.at[0].step = GFG_STEP_GATHER;
    out.len = 1;
    extend(&out, (gfg_chain){w.at + gathers, unreduced - gathers, 0}, two, width);
    if (width > e)
        gfg_chain_extend(&out,
                         gfg_repeated(gfg_to_result(field, width), gfg_chain_rows(out) / width));
    extend(&out, (gfg_chain){w.at + unreduced, w.len - unreduced, 0}, two, e);
    return out;
}

gfg_algorithm gfg_algorithm_on_bits(const gfg_algorithm *algorithm, const gfg_extension *extension,
                                    gfg_bit_product kind, const gfg_tuning *tuning) {
    gfg_fq *fq = algorithm->w.at[0].fq;
    const int e = extension ? extension->base->e : fq->e;
    gfg_algorithm outer = *algorithm;
    outer.u = gfg_chain_on_bits(algorithm->u, e);
    outer.v = gfg_chain_on_bits(algorithm->v, e);
    outer.w = gfg_chain_on_bits(algorithm->w, e);
    if (!outer.u.len)
        return outer;
    if (fq->p > 2) {
        const gfg_algorithm digits = gfg_schoolbook_algorithm(
            &(gfg_product){.modulus = gfg_poly_from(outer.u.at->fq, fq->modulus, e + 1)},
            kind == GFG_BITS_MASTROVITO);
        return gfg_with_symbols(&outer, gfg_algorithm_rank(algorithm), &digits);
    }
    const gfg_symbol_basis *basis = gfg_symbol_basis_of(gfg_binary_get(fq->ctx, e), false);
    const gfg_product field = gfg_symbol_product(basis);
    const gfg_algorithm symbol = kind == GFG_BITS_SEARCHED ? gfg_symbol_multiplier(basis, 0, tuning)
                                 : kind == GFG_BITS_MASTROVITO
                                     ? gfg_schoolbook_algorithm(&field, true)
                                     : gfg_schoolbook_product(field.modulus.fq, e);
    gfg_algorithm out = gfg_with_symbols(&outer, gfg_algorithm_rank(algorithm), &symbol);
    if (kind != GFG_BITS_SEARCHED)
        out.w = reconstruction(algorithm->w, &symbol, &field, kind);
    if (extension)
        gfg_chain_extend(
            &out.w, gfg_symbol_reduction(basis, extension->modulus, extension->n, GFG_REDUCE_TOP));
    return out;
}

static gfg_map reversal(gfg_fq *two, int bits, int e, gfg_step step) {
    gfg_map map = gfg_map_new(two, step, bits);
    for (int first = bits - e; first >= 0; first -= e)
        gfg_map_copy(&map, first, e);
    return map;
}

static gfg_chain after_reversal(gfg_chain chain, int e) {
    gfg_chain out = {0};
    gfg_chain_push(&out, reversal(chain.at[0].fq, chain.at[0].cols, e, GFG_STEP_EVALUATE));
    gfg_chain_extend(&out, chain);
    return out;
}

void gfg_reverse_symbols(gfg_algorithm *algorithm, int e) {
    if (algorithm->u.len) {
        algorithm->u = after_reversal(algorithm->u, e);
        algorithm->v = after_reversal(algorithm->v, e);
    } else
        algorithm->w = after_reversal(algorithm->w, e);
    const gfg_map *last = &algorithm->w.at[algorithm->w.len - 1];
    const gfg_map turn = reversal(last->fq, gfg_map_rows(last), e, last->step);
    gfg_chain_push(&algorithm->w, turn);
}
