/* Polynomials modulo p of degree two at most, and the linear relations among products.
 *
 * Each product is a new variable, unless it is a linear form in those so far. Gaussian elimination
 * on the terms of degree two tells which. So equal values get one form, and the degree never grows.
 */
#ifndef GFG_CHECK_PROOF_RELATIONS_H
#define GFG_CHECK_PROOF_RELATIONS_H

#include "algebra/prime/residue.h"
#include "base/table.h"

/* k times two variables, the greater first. Variable 0 is 1. */
typedef struct {
    int64_t variables[2];
    gfg_big k;
} gfg_quadratic_term;

typedef GFG_VEC(gfg_quadratic_term) gfg_quadratic;

void gfg_quadratic_add(const gfg_prime *p, gfg_quadratic *out, int64_t first, int64_t second,
                       gfg_big k);
/* Adds k x y for two linear forms, or k x if y is NULL. */
void gfg_quadratic_add_product(const gfg_prime *p, gfg_quadratic *out, gfg_big k, gfg_quadratic x,
                               const gfg_quadratic *y);
/* Sorts the terms, and joins like ones. */
void gfg_quadratic_collect(const gfg_prime *p, gfg_quadratic *x);

typedef struct {
    const gfg_prime *p;
    GFG_VEC(gfg_quadratic) rows; /* Each is 0, and its last term of degree two has the factor 1. */
    gfg_table index;             /* By that term. */
    gfg_quadratic scratch;
} gfg_relations;

/* Subtracts relations from a collected x until it is linear, or none fits. Returns which. */
bool gfg_make_linear(gfg_relations *r, gfg_quadratic *x);
/* Makes it linear in any case, if need be as the variable `fresh`. */
void gfg_relate(gfg_relations *r, gfg_quadratic *x, int64_t fresh);

#endif
