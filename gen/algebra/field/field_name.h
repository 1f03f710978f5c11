/* The value of --field: a size, or the name that a standard gives. */
#ifndef GFG_ALGEBRA_FIELD_FIELD_NAME_H
#define GFG_ALGEBRA_FIELD_FIELD_NAME_H

#include "base/context.h"

/* No field has more than 2^GFG_MAX_FIELD_BITS elements. */
enum { GFG_MAX_FIELD_BITS = 2048 };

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

/* For people, from a size such as 2^8 and a modulus. GF(q^1) is GF(q), and modulo x it needs no
 * word of that. */
int gfg_size_length(const char *size);
bool gfg_is_base_field(const char *size, const char *modulus);
/* "GF(2^2), modulo x^2 + x + 1", or "GF(3329)". Without a modulus, only the first part. */
const char *gfg_field_phrase(gfg_ctx *ctx, const char *size, const char *modulus);

#endif
