/* The binary tower is a transform as it stands.
 *
 * Call its variables above the symbols V_0 to V_t. Then V_(j-1) = V_j + 1 / V_j, so an element is a
 * function on the line of V_t. Each value of V_(j-1) has two of V_j below it, and a butterfly gives
 * both. Four values of V_0 whose trees lie in the symbols' field determine a product. */
#ifndef GFG_GATES_CONSTRUCT_TOWER_FFT_H
#define GFG_GATES_CONSTRUCT_TOWER_FFT_H

#include "gates/construct/worksheet.h"

/* The maps around 2 n products of symbols, for n symbols in the tower basis. They are empty if the
 * symbols' field has too few such trees. */
gfg_algorithm gfg_tower_transform(const gfg_symbol_basis *basis, int n);

#endif
