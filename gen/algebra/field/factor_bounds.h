/* Numbers p^d - 1 that no short search can factor. */
#ifndef GFG_ALGEBRA_FIELD_FACTOR_BOUNDS_H
#define GFG_ALGEBRA_FIELD_FACTOR_BOUNDS_H

#include <stdbool.h>

/* Whether the d-th cyclotomic polynomial at p is known to have two prime factors of over 88 bits,
 * or has withstood far larger searches than ours. */
bool gfg_resists_factoring(int p, int d);

#endif
