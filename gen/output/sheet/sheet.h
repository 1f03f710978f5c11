/* NAME.html: one page about a core, which needs no other file, no network and no script. */
#ifndef GFG_OUTPUT_SHEET_SHEET_H
#define GFG_OUTPUT_SHEET_SHEET_H

#include "search/design.h"

gfg_text gfg_datasheet(const gfg_design *design, const json_t *manifest, const char *command);

#endif
