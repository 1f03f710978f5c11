/* Equations in one unknown over a finite field F_q[z]/(prime), of any size. */
#ifndef GFG_ALGEBRA_FIELD_ROOTS_H
#define GFG_ALGEBRA_FIELD_ROOTS_H

#include "algebra/field/poly.h"

/* The distinct roots of the sum of f[j] y^j, which is monic, in ascending order. */
gfg_polys gfg_find_roots(gfg_polys f, gfg_poly prime);
/* One root of a monic f over F_q that has all of them there, and none twice. It is far quicker. */
gfg_poly gfg_any_root(gfg_poly f, gfg_poly prime);

#endif
