/* The folder that generate writes to, and what is in it already. */
#ifndef GFG_APP_API_DESTINATION_H
#define GFG_APP_API_DESTINATION_H

#include "base/json.h"
#include "base/writing.h"

typedef struct {
    gfg_ctx *ctx;
    const char *folder, *name;
    gfg_files files; /* To write, the Verilog first. The manifest is not among them. */
    gfg_names stale; /* Files of an earlier design that the caller knows not to match. */
} gfg_destination;

/* Fails if the file NAME + suffix cannot be written, and rejects it if another design owns it. */
void gfg_destination_check(const gfg_destination *d, const char *suffix);
void gfg_destination_add(gfg_destination *d, const char *suffix, gfg_text content);
/* This design has no such file. If an earlier one of its name wrote it, it stays, and is stale. */
void gfg_destination_drop(gfg_destination *d, const char *suffix);

/* Lists the files in `manifest`, and writes it with them. Notes each file that this replaces and
 * gfgen did not write, and those of an earlier design that stay and no longer match. */
void gfg_destination_write(gfg_destination *d, json_t *manifest);

#endif
