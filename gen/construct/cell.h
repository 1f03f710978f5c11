/* The multiplier of a cell, and an algorithm on bits that has one for each of its products. */
#ifndef GFG_CONSTRUCT_CELL_H
#define GFG_CONSTRUCT_CELL_H

#include "construct/recipe.h"

/* How many multipliers are worth measuring for a goal, and one of them. */
int gfg_cell_multipliers(const gfg_cell_basis *basis, const gfg_goal *goal);
gfg_algorithm gfg_cell_multiplier(const gfg_cell_basis *basis, int which, const gfg_goal *goal);

/* The chain so many times, side by side. */
gfg_chain gfg_repeated(gfg_chain chain, int count);
/* The maps of `outer` are on bits, and its pairs number whole cells. It has `count` products. */
gfg_algorithm gfg_with_cells(const gfg_algorithm *outer, int count, const gfg_algorithm *cell);
/* From 2 n - 1 cells to their remainder by the modulus, or to Montgomery's. */
gfg_chain gfg_cell_reduction(const gfg_cell_basis *basis, const int *modulus, int n,
                             gfg_reduction reduction);

#endif
