/* What the block diagram of each shape holds. */
#ifndef GFG_OUTPUT_SHEET_STRUCTURE_H
#define GFG_OUTPUT_SHEET_STRUCTURE_H

#include "output/sheet/diagram.h"
#include "search/design.h"

gfg_diagram gfg_structure_of(const gfg_claim *claim, const gfg_account *account,
                             const json_t *manifest);
/* Such as "906 products in GF(2)". */
const char *gfg_products_text(gfg_ctx *ctx, const json_t *manifest);

#endif
