/* An algorithm over GF(2^e) as one over F_2, so that it is optimized bit by bit. Over any other
 * GF(p^e), read "digit in GF(p)" for "bit". */
#ifndef GFG_GATES_CONSTRUCT_ON_BITS_H
#define GFG_GATES_CONSTRUCT_ON_BITS_H

#include "gates/construct/product.h"

/* How a product in GF(2^e) is made of bits. */
typedef enum {
    GFG_NOT_ON_BITS,
    GFG_BITS_MASTROVITO,   /* From the multiples of one factor, which need no reduction after. */
    GFG_BITS_REDUCE_EARLY, /* Unreduced until the first sums of products are made. */
    GFG_BITS_REDUCE_LATE,  /* Unreduced for as long as they are only added. */
    GFG_BITS_SEARCHED      /* For gates: see symbol.h. */
} gfg_bit_product;

/* Each value becomes e bits. The chain is over GF(2^e) or over F_2. */
gfg_chain gfg_chain_on_bits(gfg_chain chain, int e);
/* `extension` is that of the algorithm's product, or NULL. */
gfg_algorithm gfg_algorithm_on_bits(const gfg_algorithm *algorithm, const gfg_extension *extension,
                                    gfg_bit_product kind, const gfg_tuning *tuning);
/* For ports that have the lowest coefficient at the top. The e bits of each keep their order. */
void gfg_reverse_symbols(gfg_algorithm *algorithm, int e);

#endif
