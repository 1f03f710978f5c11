/* The multiplier of a symbol, and an algorithm on bits that has one for each of its products. */
#ifndef GFG_GATES_CONSTRUCT_SYMBOL_H
#define GFG_GATES_CONSTRUCT_SYMBOL_H

#include "gates/construct/worksheet.h"

/* How many multipliers are worth measuring for a tuning, and one of them. */
int gfg_symbol_multipliers(const gfg_symbol_basis *basis, const gfg_tuning *tuning);
gfg_algorithm gfg_symbol_multiplier(const gfg_symbol_basis *basis, int which,
                                    const gfg_tuning *tuning);

/* The chain so many times, side by side. */
gfg_chain gfg_repeated(gfg_chain chain, int count);
/* The maps of `outer` are on bits, and its pairs number whole symbols. It has `count` products. */
gfg_algorithm gfg_with_symbols(const gfg_algorithm *outer, int count, const gfg_algorithm *symbol);
/* From 2 n - 1 symbols to their remainder by the modulus, or to Montgomery's. */
gfg_chain gfg_symbol_reduction(const gfg_symbol_basis *basis, const int *modulus, int n,
                               gfg_reduction reduction);

#endif
