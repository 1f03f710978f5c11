/* An algorithm over GF(2^e) as one over F_2, so that LUTs are filled bit by bit. */
#ifndef GFG_CONSTRUCT_ON_BITS_H
#define GFG_CONSTRUCT_ON_BITS_H

#include "construct/algorithm.h"

/* How a product in GF(2^e) is made of bits. */
typedef enum {
    GFG_NOT_ON_BITS,
    GFG_BITS_MASTROVITO,   /* From the multiples of one factor, which need no reduction after. */
    GFG_BITS_REDUCE_EARLY, /* Unreduced until the first sums of products are made. */
    GFG_BITS_REDUCE_LATE   /* Unreduced for as long as they are only added. */
} gfg_bit_product;

/* Its operands and its result are the wires of the ports, lowest first. */
gfg_algorithm gfg_algorithm_on_bits(const gfg_algorithm *algorithm, bool msb, gfg_bit_product kind);

#endif
