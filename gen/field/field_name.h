/* The value of --field: a size, or the name that a standard gives. */
#ifndef GFG_FIELD_FIELD_NAME_H
#define GFG_FIELD_FIELD_NAME_H

#include "base/context.h"

/* `name` and `modulus` are NULL for a field that was given by its size. A tower has no modulus. */
typedef struct {
    const char *name, *modulus;
    int q, n;
    bool msb;
    const char *basis; /* NULL if the name leaves it open. */
} gfg_field_name;

extern const gfg_field_name gfg_field_names[];
extern const int gfg_field_name_count;

/* Whether it is one of those, in plain letters. */
bool gfg_is_field_name(gfg_ctx *ctx, const char *text);
gfg_field_name gfg_field_name_parse(gfg_ctx *ctx, const char *text);
/* For a number alone, which may have been meant as a degree. */
void gfg_note_bare_size(gfg_ctx *ctx, const char *size);

#endif
