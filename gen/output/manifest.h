/* NAME.json, the manifest. docs/formats.md lists its keys. */
#ifndef GFG_OUTPUT_MANIFEST_H
#define GFG_OUTPUT_MANIFEST_H

#include "base/files.h"
#include "base/json.h"
#include "search/design.h"

enum { GFG_MANIFEST_FORMAT = 1 };

json_t *gfg_manifest(const gfg_design *design);
/* Adds the other circuits that the search saw, and that a user may like better. */
void gfg_describe_alternatives(json_t *manifest, const gfg_search *search);

/* Rejects a manifest that is damaged or from a later release. `path` is for messages. */
gfg_claim gfg_manifest_parse(gfg_text text, const char *path, const char *name);
/* The names of a folder's designs: each NAME.json with a NAME.v beside it. See gfg_list_folder. */
gfg_names gfg_designs_in(gfg_ctx *ctx, const char *folder);
/* A design's manifest, unchecked, or NULL if there is no such file or it is not one. */
const json_t *gfg_manifest_peek(gfg_ctx *ctx, const char *folder, const char *name);
/* Reads the manifest in a folder. `name` picks among several, and may be NULL. */
gfg_claim gfg_manifest_load(gfg_ctx *ctx, const char *folder, const char *name);

#endif
