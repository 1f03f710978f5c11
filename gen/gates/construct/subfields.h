/* Random multipliers for a small binary field, through a tower of subfields with steps of degree 2
 * and 3.
 *
 * A product is three elements x, y and z, such that the sum of Tr(x a) Tr(y b) Tr(z c) over all
 * products is Tr(a b c). The products of a step, times those of its subfield, give those of the
 * field. The three roles may be swapped, and scaled by any s, t and 1 / (s t). Each step takes the
 * choice whose forms are lightest in the user's basis. */
#ifndef GFG_GATES_CONSTRUCT_SUBFIELDS_H
#define GFG_GATES_CONSTRUCT_SUBFIELDS_H

#include "gates/construct/flips.h"
#include "gates/construct/product.h"

typedef struct gfg_subfields gfg_subfields;

/* NULL if the degree has a prime factor above 3. */
const gfg_subfields *gfg_subfields_of(const gfg_product *product);
gfg_triples gfg_through_subfields(const gfg_subfields *field, uint64_t seed);

#endif
