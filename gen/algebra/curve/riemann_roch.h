/* Riemann-Roch spaces, and their local expansions. */
#ifndef GFG_ALGEBRA_CURVE_RIEMANN_ROCH_H
#define GFG_ALGEBRA_CURVE_RIEMANN_ROCH_H

#include "algebra/curve/place.h"
#include "algebra/field/expression.h"
#include "algebra/field/matrix.h"

/* pole * P_inf minus up to two affine places, which may be equal. Every divisor class has such a
 * member, and its functions have no denominators: each is a polynomial in x and y. */
typedef struct {
    int pole;
    gfg_place zeros[2];
    int zero_count;
} gfg_divisor;

/* The zeros of `a` and `b` together must be at most two. */
gfg_divisor gfg_divisor_add(gfg_divisor a, gfg_divisor b);
char *gfg_divisor_text(gfg_ctx *ctx, gfg_divisor divisor);

/* L(divisor). Each row of `basis` is a function, with a column for each monomial. */
typedef struct {
    const gfg_curve *curve;
    gfg_divisor divisor;
    gfg_expression monomials; /* Those of L(pole * P_inf), by ascending pole order. */
    gfg_mat basis;
    /* Function i is monomial leads[i], and a combination of the first `head` monomials below it. */
    int *leads, head;
} gfg_space;

gfg_space gfg_riemann_roch(const gfg_curve *curve, gfg_divisor divisor);

/* Column i is the expansion of basis function i at `place`, in F_q[z]/(prime^order). Where the
 * divisor has the coefficient v at the place, it is that of t^v f. Expansions of f in L(D1) and g
 * in L(D2) thus multiply to that of f g in L(D1 + D2). */
gfg_mat gfg_expand(const gfg_space *space, gfg_place place, int order);

#endif
