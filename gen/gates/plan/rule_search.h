/* The random search behind stored.c. */
#ifndef GFG_GATES_PLAN_RULE_SEARCH_H
#define GFG_GATES_PLAN_RULE_SEARCH_H

#include "algebra/field/poly.h"

/* Looks for a symmetric rule of this rank on F_q[z]/(modulus). Returns its forms, numbered as in
 * stored.h, or NULL if all `attempts` fail. */
int *gfg_search_rule(gfg_poly modulus, int rank, int attempts);

#endif
