/* Normal bases: the conjugates of one element beta. As in FIPS 186, the last coordinate is that of
 * beta, the one before it that of beta^q, and so on. */
#ifndef GFG_SPEC_NORMAL_BASIS_H
#define GFG_SPEC_NORMAL_BASIS_H

#include "spec/basis.h"

/* Row i is a^(q^i), for i < n. `frobenius` is that of gfg_mat_frobenius. */
gfg_mat gfg_conjugates(gfg_mat frobenius, gfg_poly a);

/* The elements as a basis kind gives them. The result is empty if beta is not normal. */
gfg_mat gfg_normal_elements(const gfg_field *field, gfg_poly beta);

/* gaussian_basis.c: the lowest type of a Gaussian normal basis, or 0 if the field has none. */
int gfg_gaussian_type(const gfg_field *field);

#endif
