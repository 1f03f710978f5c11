#include "gates/construct/symbol_basis.h"

#include <limits.h>

#include "base/cache.h"

static void list_coordinates(uint16_t *coordinates, const gfg_symbol_basis *basis) {
    for (int i = 1, sum = 0; i < basis->field->q; i++) {
        sum ^= basis->elements[__builtin_ctz((unsigned)i)];
        coordinates[sum] = (uint16_t)(i ^ i >> 1);
    }
}

/* Each variable is either root of X^2 = Y X + 1, with Y the one before. The bits of `roots` pick
 * them. */
static void take_tower(gfg_symbol_basis *basis, int roots) {
    const gfg_binary *f = basis->field;
    for (int known = 1, top = 1; known < f->e; known *= 2) {
        int x = 1;
        while (gfg_binary_mul(f, x, x ^ top) != 1)
            x++;
        top = roots & known ? x ^ top : x;
        for (int i = 0; i < known; i++)
            basis->elements[known + i] = gfg_binary_mul(f, top, basis->elements[i]);
    }
}

/* The towers differ only in their changes of basis, of which two lead in and one out. */
static const void *make_basis(gfg_ctx *ctx, const void *wanted) {
    gfg_symbol_basis *best = GFG_NEW(ctx, gfg_symbol_basis, 1),
                     trial = *(const gfg_symbol_basis *)wanted;
    const int e = trial.field->e;
    uint16_t *coordinates = GFG_NEW(ctx, uint16_t, trial.field->q);
    trial.coordinates = coordinates;
    for (int i = 0; i < e; i++)
        trial.elements[i] = 1 << i;
    *best = trial;
    for (int roots = 0, least = INT_MAX; trial.is_tower && roots < e; roots++) {
        take_tower(&trial, roots);
        list_coordinates(coordinates, &trial);
        int weight = 0;
        for (int i = 0; i < e; i++)
            weight += 2 * __builtin_popcount(coordinates[1 << i]) +
                      __builtin_popcount((unsigned)trial.elements[i]);
        *best = weight < least ? trial : *best;
        least = GFG_MIN(least, weight);
    }
    list_coordinates(coordinates, best);
    return best;
}

const gfg_symbol_basis *gfg_symbol_basis_of(const gfg_binary *field, bool tower) {
    return gfg_cached(field->two->ctx, make_basis, &(gfg_symbol_basis){field, .is_tower = tower},
                      (const int[]){field->e, tower}, 2);
}

int gfg_factor_weight(const gfg_symbol_basis *basis, int k) {
    int weight = 0;
    for (int j = 0; j < basis->field->e; j++)
        weight += __builtin_popcount(
            basis->coordinates[gfg_binary_mul(basis->field, k, basis->elements[j])]);
    return weight;
}

static gfg_mat change_of(const gfg_symbol_basis *basis, bool back) {
    const int e = basis->field->e;
    const gfg_mat out = gfg_mat_new(basis->field->two, e, e);
    for (int i = 0; i < e * e; i++)
        out.at[i] = (back ? basis->elements[i % e] : basis->coordinates[1 << i % e]) >> i / e & 1;
    return out;
}

gfg_product gfg_symbol_product(const gfg_symbol_basis *basis) {
    const gfg_binary *f = basis->field;
    gfg_product out = {.modulus = gfg_poly_from(f->two, f->modulus, f->e + 1)};
    if (basis->is_tower) {
        out.before = change_of(basis, true);
        out.after = change_of(basis, false);
        out.is_tower = true;
    }
    return out;
}

gfg_map gfg_symbol_change(const gfg_symbol_basis *basis, int count, bool back) {
    const gfg_mat block = change_of(basis, back);
    gfg_map map =
        gfg_map_new(block.fq, back ? GFG_STEP_REDUCE : GFG_STEP_EVALUATE, count * block.cols);
    for (int i = 0; i < count; i++)
        gfg_map_append(&map, block, i * block.cols);
    return map;
}
