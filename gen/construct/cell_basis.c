#include "construct/cell_basis.h"

#include <limits.h>

#include "base/cache.h"

enum { TOWERS_TRIED = 1024 };

static void list_coordinates(uint16_t *coordinates, const gfg_cell_basis *basis) {
    for (int i = 1, sum = 0; i < basis->field->q; i++) {
        sum ^= basis->elements[__builtin_ctz((unsigned)i)];
        coordinates[sum] = (uint16_t)(i ^ i >> 1);
    }
}

/* The inverse of the matrix of the elements, by columns. Returns false if there is none. */
static bool invert(int *columns, const gfg_cell_basis *basis) {
    const int e = basis->field->e;
    int rows[GFG_MAX_BINARY_BITS];
    for (int i = 0; i < e; i++) {
        rows[i] = basis->elements[i];
        columns[i] = 1 << i;
    }
    for (int bit = 0; bit < e; bit++) {
        for (int i = bit + 1; i < e && !(rows[bit] >> bit & 1); i++) {
            rows[bit] ^= rows[i];
            columns[bit] ^= columns[i];
        }
        if (!(rows[bit] >> bit & 1))
            return false;
        for (int i = 0; i < e; i++)
            if (i != bit && rows[i] >> bit & 1) {
                rows[i] ^= rows[bit];
                columns[i] ^= columns[bit];
            }
    }
    return true;
}

/* The ones in the table of products and in both changes of basis, or INT_MAX for no basis. */
static int weight_of(const gfg_cell_basis *basis) {
    const int e = basis->field->e;
    int columns[GFG_MAX_BINARY_BITS], weight = 0;
    if (!invert(columns, basis))
        return INT_MAX;
    for (int i = 0; i < e * e; i++) {
        int mask = 0;
        for (int rest =
                 gfg_binary_mul(basis->field, basis->elements[i / e], basis->elements[i % e]);
             rest; rest &= rest - 1)
            mask ^= columns[__builtin_ctz((unsigned)rest)];
        weight += __builtin_popcount((unsigned)mask);
    }
    for (int i = 0; i < e; i++)
        weight += 2 * __builtin_popcount((unsigned)columns[i]) +
                  __builtin_popcount((unsigned)basis->elements[i]);
    return weight;
}

/* Any X with X^2 = Y X + 1. It lies in the subfield of this many bits. */
static int next_variable(const gfg_binary *f, int y, int bits, gfg_random *random) {
    const int stride = (f->q - 1) / ((1 << bits) - 1);
    int log = 0;
    while (gfg_binary_mul(f, f->powers[log], f->powers[log] ^ y) != 1)
        log += stride;
    return f->powers[log] ^ (gfg_random_below(random, 2) ? y : 0);
}

static void draw_tower(gfg_cell_basis *basis, gfg_random *random) {
    const gfg_binary *f = basis->field;
    basis->elements[0] = 1;
    for (int known = 1, top = 1; known < f->e;) {
        const int bits = f->e / known % 2 ? f->e : 2 * known;
        top = bits == 2 * known ? next_variable(f, top, bits, random)
                                : gfg_random_below(random, f->q);
        for (int i = known; i < bits; i++)
            basis->elements[i] = gfg_binary_mul(f, top, basis->elements[i - known]);
        known = bits;
    }
}

static const void *make_basis(gfg_ctx *ctx, const void *wanted) {
    gfg_cell_basis *best = GFG_NEW(ctx, gfg_cell_basis, 1), trial = *(const gfg_cell_basis *)wanted;
    const int e = trial.field->e;
    for (int i = 0; i < e; i++)
        trial.elements[i] = 1 << i;
    *best = trial;
    gfg_random random = {1};
    const int tries = !trial.is_tower ? 0 : e & (e - 1) ? TOWERS_TRIED : 4 * e;
    for (int tried = 0, least = INT_MAX; tried < tries; tried++) {
        draw_tower(&trial, &random);
        const int weight = weight_of(&trial);
        *best = weight < least ? trial : *best;
        least = GFG_MIN(least, weight);
    }
    uint16_t *coordinates = GFG_NEW(ctx, uint16_t, trial.field->q);
    list_coordinates(coordinates, best);
    best->coordinates = coordinates;
    return best;
}

const gfg_cell_basis *gfg_cell_basis_of(const gfg_binary *field, bool tower) {
    return gfg_cached(field->two->ctx, make_basis, &(gfg_cell_basis){field, .is_tower = tower},
                      (const int[]){field->e, tower}, 2);
}

int gfg_factor_weight(const gfg_cell_basis *basis, int k) {
    int weight = 0;
    for (int j = 0; j < basis->field->e; j++)
        weight += __builtin_popcount(
            basis->coordinates[gfg_binary_mul(basis->field, k, basis->elements[j])]);
    return weight;
}

static gfg_mat change_of(const gfg_cell_basis *basis, bool back) {
    const int e = basis->field->e;
    const gfg_mat out = gfg_mat_new(basis->field->two, e, e);
    for (int i = 0; i < e * e; i++)
        out.at[i] = (back ? basis->elements[i % e] : basis->coordinates[1 << i % e]) >> i / e & 1;
    return out;
}

gfg_product gfg_cell_product(const gfg_cell_basis *basis) {
    const gfg_binary *f = basis->field;
    gfg_product out = {.modulus = gfg_poly_from(f->two, f->modulus, f->e + 1)};
    if (basis->is_tower) {
        out.before = change_of(basis, true);
        out.after = change_of(basis, false);
        out.is_tower = !(f->e & (f->e - 1));
    }
    return out;
}

gfg_map gfg_cell_change(const gfg_cell_basis *basis, int count, bool back) {
    const gfg_mat block = change_of(basis, back);
    gfg_map map =
        gfg_map_new(block.fq, back ? GFG_STEP_REDUCE : GFG_STEP_EVALUATE, count * block.cols);
    for (int i = 0; i < count; i++)
        gfg_map_append(&map, block, i * block.cols);
    return map;
}
