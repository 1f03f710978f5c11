/* A linear map over GF(2^e), written one sum after another, which then becomes a chain on bits.
 *
 * A value is a number: 0 stands for zero, the inputs follow from 1, and then the sums. */
#ifndef GFG_CONSTRUCT_RECIPE_H
#define GFG_CONSTRUCT_RECIPE_H

#include "construct/cell_basis.h"

typedef struct {
    int k, value;
} gfg_multiple;

typedef struct {
    const gfg_cell_basis *basis;
    int inputs;
    GFG_VEC(gfg_multiple) terms;
    gfg_ints ends; /* Of the terms of each value. */
} gfg_recipe;

gfg_recipe gfg_recipe_new(const gfg_cell_basis *basis, int inputs);
/* The first `count` inputs, and zeros up to `length`. */
int *gfg_recipe_inputs(const gfg_recipe *recipe, int count, int length);
/* Adds k times a value to the sum under construction. */
void gfg_recipe_term(gfg_recipe *recipe, int k, int value);
/* Ends that sum, and returns its value. */
int gfg_recipe_sum(gfg_recipe *recipe);
/* k x + l y */
int gfg_recipe_mix(gfg_recipe *recipe, int k, int x, int l, int y);

/* From the inputs to these values. Each sum that they need comes in the earliest map it can. */
gfg_chain gfg_recipe_chain(const gfg_recipe *recipe, const int *outputs, int count, gfg_step step);

#endif
