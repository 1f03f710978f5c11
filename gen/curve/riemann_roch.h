/* Riemann-Roch spaces, and their local expansions. */
#ifndef GFG_CURVE_RIEMANN_ROCH_H
#define GFG_CURVE_RIEMANN_ROCH_H

#include "curve/place.h"
#include "field/matrix.h"

/* pole * P_inf minus up to two affine places, which may be equal. Every divisor class has such a
 * member, and its functions have no denominators: each is a(x) + y b(x). */
typedef struct {
    int pole;
    gfg_place zeros[2];
    int zero_count;
} gfg_divisor;

/* The zeros of `a` and `b` together must be at most two. */
gfg_divisor gfg_divisor_add(gfg_divisor a, gfg_divisor b);
/* The divisor of this degree whose sigma is the rational point `sigma`. */
gfg_divisor gfg_divisor_in_class(const gfg_curve *curve, int degree, gfg_place sigma);
/* A divisor equivalent to `place`, which x must generate. */
gfg_divisor gfg_divisor_of_place(const gfg_curve *curve, gfg_place place);
char *gfg_divisor_text(gfg_ctx *ctx, gfg_divisor divisor);

/* L(divisor). Each row of `basis` is a function, on the monomials 1, x, y, x^2, x y, x^3, ... */
typedef struct {
    const gfg_curve *curve;
    gfg_divisor divisor;
    gfg_mat basis;
} gfg_space;

gfg_space gfg_riemann_roch(const gfg_curve *curve, gfg_divisor divisor);

/* Lifts an affine place to a point over F_q[z]/(prime^order), so that evaluation there maps the
 * local ring, cut at that order, onto F_q[z]/(prime^order). */
gfg_place gfg_place_thicken(const gfg_curve *curve, gfg_place place, int order);

/* Column i is the expansion of basis function i at `place`, in F_q[z]/(prime^order). Where the
 * divisor has the coefficient v at the place, it is that of t^v f. Expansions of f in L(D1) and g
 * in L(D2) thus multiply to that of f g in L(D1 + D2). */
gfg_mat gfg_expand(const gfg_space *space, gfg_place place, int order);

#endif
