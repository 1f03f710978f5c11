/* From a core's operation and basis to what the constructions are to build. */
#ifndef GFG_PATHS_GATES_PRODUCT_OF_H
#define GFG_PATHS_GATES_PRODUCT_OF_H

#include "gates/construct/product.h"
#include "search/request.h"
#include "spec/obligation.h"

/* For a digit-serial core, that is the product of two digits. */
gfg_product gfg_product_of(const gfg_request *request, const gfg_obligation *obligation);
/* Only the modulus, and the end from which the core reduces. */
gfg_product gfg_reduced_as(const gfg_core *core);

#endif
