/* A block diagram: a row of boxes from the operands to the result, and below it the stages. */
#ifndef GFG_OUTPUT_SHEET_DIAGRAM_H
#define GFG_OUTPUT_SHEET_DIAGRAM_H

#include "base/files.h"

/* The texts of its arrows may be NULL. */
typedef struct {
    const char *title;
    gfg_names lines;
    const char *from_left, *from_above;
} gfg_block;

typedef struct {
    GFG_VEC(gfg_block)
    firsts; /* One above another. Each feeds the first of the rest, if there are any. */
    GFG_VEC(gfg_block) rest;
    const char *result;
    const char *loop;  /* If not NULL, the last block feeds the first of the rest again. */
    gfg_block control; /* It has no title if there is none. */
    GFG_VEC(gfg_block) stages;
    int registered; /* So many of those end in registers. */
} gfg_diagram;

void gfg_draw_diagram(gfg_text *out, const gfg_diagram *diagram);

#endif
