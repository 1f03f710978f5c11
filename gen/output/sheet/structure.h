/* What the block diagram of each shape holds. */
#ifndef GFG_OUTPUT_SHEET_STRUCTURE_H
#define GFG_OUTPUT_SHEET_STRUCTURE_H

#include "base/json.h"
#include "output/sheet/diagram.h"
#include "search/design.h"

/* `design` is NULL for a circuit of integers. */
gfg_diagram gfg_structure_of(const gfg_claim *claim, const gfg_design *design,
                             const json_t *manifest);
/* Such as "906 products in GF(2)". */
const char *gfg_products_text(gfg_ctx *ctx, const json_t *manifest);
/* So many levels of the core's logic, such as "2 LUTs". */
const char *gfg_in_levels_of(gfg_ctx *ctx, const json_t *manifest, int depth);

#endif
