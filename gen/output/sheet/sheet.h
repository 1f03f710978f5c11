/* NAME.html: one page about a core, which needs no other file, no network and no script. */
#ifndef GFG_OUTPUT_SHEET_SHEET_H
#define GFG_OUTPUT_SHEET_SHEET_H

#include "output/comments.h"
#include "search/design.h"

typedef struct {
    const gfg_claim *claim;
    const gfg_design *design; /* NULL for a circuit of integers. */
    const json_t *manifest;
    gfg_description description;
    const char *command;
} gfg_sheet;

gfg_text gfg_datasheet(const gfg_sheet *sheet);

#endif
