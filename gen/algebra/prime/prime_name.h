/* The values of --field and --modulus, for a prime above 256. */
#ifndef GFG_ALGEBRA_PRIME_PRIME_NAME_H
#define GFG_ALGEBRA_PRIME_PRIME_NAME_H

#include "algebra/prime/prime_field.h"

/* A field as its users name it. */
typedef struct {
    const char *name, *p; /* p is as --field takes it. */
    int n;
    const char *modulus;
    const char *remark; /* On another modulus that is in use, or NULL. */
    const gfg_prime_tower *tower;
} gfg_prime_name;

extern const gfg_prime_name gfg_prime_names[];
extern const int gfg_prime_name_count;

/* Returns false unless --field names a field whose prime is above 256. Rejects a large composite.
 * `modulus` is the user's, or NULL. */
bool gfg_prime_field_parse(gfg_prime_field *out, gfg_ctx *ctx, const char *name,
                           const char *modulus, bool may_be_ring);
/* Any other name as gfg_field_parse takes it, with a size such as 2^7 - 1 worked out. */
const char *gfg_worked_out_field(gfg_ctx *ctx, const char *name);
/* The name whose prime, modulus and basis these are, or NULL. */
const gfg_prime_name *gfg_name_of(const gfg_prime_field *field);
/* Gives the field the basis of this name. Returns false if no name has that for it. */
bool gfg_take_basis(gfg_prime_field *field, const char *basis);

#endif
