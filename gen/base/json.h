/* Jansson values that belong to a context. */
#ifndef GFG_BASE_JSON_H
#define GFG_BASE_JSON_H

#include <jansson.h>

#include "base/text.h"

#define GFG_JSON_STYLE (JSON_INDENT(2) | JSON_REAL_PRECISION(6))

/* Takes over the reference. Fails on NULL, which is how Jansson reports a lack of memory. */
json_t *gfg_json_own(gfg_ctx *ctx, json_t *value);
/* Adds to `object` the members that json_pack makes of the format, such as "{s:i}". */
void gfg_json_put(gfg_ctx *ctx, json_t *object, const char *format, ...);
/* Appends a new, empty object to the array under `key`, and returns it. */
json_t *gfg_json_row(gfg_ctx *ctx, json_t *object, const char *key);
/* The number, or null for 0. */
json_t *gfg_json_count(gfg_ctx *ctx, int64_t number);
json_t *gfg_json_ints(gfg_ctx *ctx, const int *values, int count);
json_t *gfg_json_strings(gfg_ctx *ctx, const char *const *values, int count);
gfg_text gfg_json_text(gfg_ctx *ctx, const json_t *value);

/* Reads a file as editors save it: in UTF-8 or UTF-16, with or without a byte-order mark. */
json_t *gfg_json_parse(gfg_text text, const char *path);
/* Reads what a tool wrote, with Jansson's decoding flags. Returns NULL if it is not JSON. */
json_t *gfg_json_from_tool(gfg_ctx *ctx, const char *text, size_t flags);

/* The member, or 0 or NULL if it is missing or of another type. A number saturates. */
int gfg_json_int(const json_t *object, const char *key);
const char *gfg_json_string(const json_t *object, const char *key);

#endif
