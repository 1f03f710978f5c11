/* From a core's operation and basis to what the constructions are to build. */
#ifndef GFG_PATHS_GATES_PRODUCT_OF_H
#define GFG_PATHS_GATES_PRODUCT_OF_H

#include "gates/construct/product.h"
#include "search/request.h"
#include "spec/obligation.h"

/* Whether it has products of two whole elements. */
static inline bool gfg_takes_construction(const gfg_core *core) {
    return gfg_is_derived(core) ? gfg_count_derivation(core->ctx, core->derivation).sums > 0
                                : core->preset->operation->has_b;
}

/* For a digit-serial core, that is the product of two digits. A derived core without products
 * gets a map that only stands in. */
gfg_product gfg_product_of(const gfg_request *request, const gfg_obligation *obligation);
/* Only the modulus, and the end from which the core reduces. */
gfg_product gfg_reduced_as(const gfg_core *core);

/* Completes an algorithm that was built for that, where it left the modulus of a ring out. */
void gfg_reduce_in_ring(gfg_algorithm *algorithm, const gfg_request *request);

#endif
