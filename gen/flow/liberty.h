/* What gfgen needs of a cell library in the Liberty format. */
#ifndef GFG_FLOW_LIBERTY_H
#define GFG_FLOW_LIBERTY_H

#include "base/text.h"

typedef struct {
    const char *name;
    double area;
    bool is_flip_flop, is_nand2;
} gfg_library_cell;

typedef struct {
    const char *name;
    gfg_text text;
    GFG_VEC(gfg_library_cell) cells;
    const gfg_library_cell *nand2; /* The smallest. */
    bool has_flip_flop;
} gfg_library;

/* Rejects a text that is no library, or has no NAND of two inputs with an area. */
gfg_library gfg_library_parse(gfg_text text, const char *path);

#endif
