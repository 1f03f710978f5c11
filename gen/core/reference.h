/* The software reference: FLINT's own field multiplication.
 *
 * It runs on fq_nmod and fq_nmod_poly, and takes nothing from the construction but the moduli. */
#ifndef GFG_CORE_REFERENCE_H
#define GFG_CORE_REFERENCE_H

#include "field/field.h"

typedef struct gfg_reference gfg_reference;

gfg_reference *gfg_reference_new(const gfg_field *field);
/* c = a b, on n coefficients each. `c` may be `a` or `b`. */
void gfg_reference_mul(gfg_elt *c, const gfg_reference *reference, const gfg_elt *a,
                       const gfg_elt *b);

#endif
