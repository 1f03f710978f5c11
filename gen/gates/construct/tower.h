/* Karatsuba's method along the binary tower, where a change of the whole basis would cost more than
 * the multiplier. It is a part of the construction `karatsuba`. */
#ifndef GFG_GATES_CONSTRUCT_TOWER_H
#define GFG_GATES_CONSTRUCT_TOWER_H

#include "gates/construct/product.h"

enum { GFG_LARGEST_TOWER_LEAF = 8 };

/* The splits end at a subfield, where schoolbook takes over. */
typedef struct {
    int bits;
    bool by_powers;  /* It works in a polynomial basis of the subfield, and not in the tower's. */
    bool mastrovito; /* It must, in the tower's basis. */
} gfg_tower_leaf;

gfg_algorithm gfg_tower_algorithm(const gfg_product *product, gfg_tower_leaf leaf);

#endif
