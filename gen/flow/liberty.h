/* What gfgen needs of a cell library in the Liberty format.
 *
 * Yosys and ABC each read only a part of that format, and not the same part. So they get a library
 * that gfgen writes from what it has read: one file, with only the cells that may be used. */
#ifndef GFG_FLOW_LIBERTY_H
#define GFG_FLOW_LIBERTY_H

#include "flow/liberty_values.h"

typedef struct {
    const char *name;
    double area;
    bool is_flip_flop;
    int function;    /* As gfg_function_of gives it, if it has one output. */
    gfg_text groups; /* Its pins and its flip-flop, as plain Liberty. */
} gfg_library_cell;

typedef struct {
    gfg_ctx *ctx;
    GFG_VEC(gfg_library_cell) cells;
    const gfg_library_cell *nand2; /* The smallest. */
    bool has_flip_flop;
} gfg_library;

/* Gives the text of a file that another includes. */
typedef gfg_text gfg_loader(gfg_ctx *ctx, const char *path);
/* Adds the cells of one file. Rejects a text that is no library. */
void gfg_liberty_parse(gfg_library *library, gfg_text text, const char *path, gfg_loader *load);

/* library.c */

/* The files may be compressed by gzip. Rejects them if they have no usable NAND of two inputs. */
gfg_library gfg_library_load(gfg_ctx *ctx, gfg_names paths);
gfg_text gfg_library_text(const gfg_library *library);

#endif
