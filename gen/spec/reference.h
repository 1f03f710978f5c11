/* The software reference: FLINT's own field multiplication.
 *
 * It runs on fq_nmod and fq_nmod_poly, and takes nothing from the construction but the moduli. */
#ifndef GFG_SPEC_REFERENCE_H
#define GFG_SPEC_REFERENCE_H

#include "algebra/field/field.h"

typedef struct gfg_reference gfg_reference;

/* `power` is the K of gfg_reference_frobenius. If that is not called, 0 saves time. */
gfg_reference *gfg_reference_new(const gfg_field *field, int power);
/* c = a b, on n coefficients each. `c` may be `a` or `b`. */
void gfg_reference_mul(gfg_elt *c, const gfg_reference *reference, const gfg_elt *a,
                       const gfg_elt *b);
/* The 2 length - 1 coefficients of the product of two polynomials, unreduced. */
void gfg_reference_product(gfg_elt *c, const gfg_reference *reference, const gfg_elt *a,
                           const gfg_elt *b, int length);
/* c = a^(q^K). `c` may be `a`. */
void gfg_reference_frobenius(gfg_elt *c, const gfg_reference *reference, const gfg_elt *a);
/* 0 gives 0. */
void gfg_reference_invert(gfg_elt *c, const gfg_reference *reference, const gfg_elt *a);

#endif
