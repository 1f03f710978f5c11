/* The random search behind stored.c. */
#ifndef GFG_PLAN_FORMULA_SEARCH_H
#define GFG_PLAN_FORMULA_SEARCH_H

#include "field/poly.h"

/* Looks for a symmetric formula of this rank on F_q[z]/(modulus). Returns its forms, numbered as in
 * stored.h, or NULL if all `attempts` fail. */
int *gfg_search_formula(gfg_poly modulus, int rank, int attempts);

#endif
