/* From a core's operation and basis to what the constructions are to build. */
#ifndef GFG_DESIGN_PRODUCT_OF_H
#define GFG_DESIGN_PRODUCT_OF_H

#include "construct/product.h"
#include "core/obligation.h"

gfg_product gfg_product_of(const gfg_core *core, const gfg_obligation *obligation);

#endif
