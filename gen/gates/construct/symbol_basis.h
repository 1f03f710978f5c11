/* A basis of GF(2^e) over F_2, for a circuit that works on whole elements of that field: its
 * *symbols*. The basis decides what a constant factor costs, and what a product does. */
#ifndef GFG_GATES_CONSTRUCT_SYMBOL_BASIS_H
#define GFG_GATES_CONSTRUCT_SYMBOL_BASIS_H

#include "algebra/field/binary.h"
#include "gates/construct/product.h"

typedef struct {
    const gfg_binary *field;
    int elements[GFG_MAX_BINARY_BITS];
    const uint16_t *coordinates; /* Of each element, as a mask. */
    bool is_tower;               /* And otherwise the powers of the field's own generator. */
} gfg_symbol_basis;

static inline bool gfg_has_tower(int e) {
    return !(e & (e - 1));
}

/* A tower is Wiedemann's. The result lasts as long as the context. */
const gfg_symbol_basis *gfg_symbol_basis_of(const gfg_binary *field, bool tower);

/* The ones in the matrix that multiplies by k. */
int gfg_factor_weight(const gfg_symbol_basis *basis, int k);
/* Multiplication in the field, in this basis. */
gfg_product gfg_symbol_product(const gfg_symbol_basis *basis);
/* For `count` elements: from the field's own coordinates to this basis, or back. */
gfg_map gfg_symbol_change(const gfg_symbol_basis *basis, int count, bool back);

#endif
