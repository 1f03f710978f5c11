/* From a core's operation and basis to what the constructions are to build. */
#ifndef GFG_DESIGN_PRODUCT_OF_H
#define GFG_DESIGN_PRODUCT_OF_H

#include "construct/product.h"
#include "core/obligation.h"
#include "design/request.h"

/* For a digit-serial core, that is the product of two digits. */
gfg_product gfg_product_of(const gfg_request *request, const gfg_obligation *obligation);
/* Only the modulus, and the end from which the core reduces. */
gfg_product gfg_reduced_as(const gfg_core *core);

#endif
