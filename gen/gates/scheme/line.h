/* Interpolation on the projective line: the Chinese remainder theorem, with a place at infinity. */
#ifndef GFG_GATES_SCHEME_LINE_H
#define GFG_GATES_SCHEME_LINE_H

#include "gates/scheme/scheme.h"

/* The scheme's first site is the place at infinity. `result` takes the 2 n - 1 coefficients of the
 * product to what the scheme is to give. */
gfg_scheme gfg_line_scheme(const gfg_plan *plan, gfg_mat result);

/* The top `count` of `length` coefficients, highest first: the expansion at infinity. */
gfg_mat gfg_top_coefficients(gfg_fq *fq, int count, int length);

#endif
