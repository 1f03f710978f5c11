/* Writes a derivation down: each equation once, only those that an output needs, and with names. */
#ifndef GFG_SPEC_DERIVE_EQUATIONS_H
#define GFG_SPEC_DERIVE_EQUATIONS_H

#include "spec/constants.h"

typedef struct {
    gfg_ctx *ctx;
    gfg_constants *constants;
    gfg_derivation out;
    gfg_table index;
    gfg_ints key;
} gfg_deriving;

gfg_deriving gfg_deriving_new(gfg_constants *constants);
/* Returns its number, or that of an equal one. A linear one that only repeats a value is that
 * value. */
int gfg_add_equation(gfg_deriving *d, gfg_equation e);
/* It lies in the base field if all its parts do. */
int gfg_add_linear(gfg_deriving *d, gfg_linear_terms terms, int constant);
int gfg_add_term(gfg_deriving *d, gfg_linear_term term);
/* Unless it has a name. */
void gfg_name_equation(gfg_deriving *d, int equation, const char *name);

/* Without the equations that no output needs. */
gfg_derivation gfg_needed_part(const gfg_deriving *d);
/* Names each of the others after the value that it serves, and makes all names differ. */
void gfg_finish_names(gfg_ctx *ctx, gfg_derivation *d);

/* fuse.c: each product that only one sum reads joins that sum, so that it is reconstructed once. */
gfg_derivation gfg_fuse_products(gfg_constants *constants, const gfg_derivation *plain);

#endif
