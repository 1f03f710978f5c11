/* A core's field and formula, in sentences for people and in keys for scripts. */
#ifndef GFG_SPEC_WORDING_H
#define GFG_SPEC_WORDING_H

#include "base/json.h"
#include "spec/core.h"

/* Its q saturates at INT_MAX. */
gfg_field_title gfg_core_title(const gfg_core *core);
const char *gfg_basis_name(const gfg_core *core);
/* Such as "c = a b in GF(2^2), modulo x^2 + x + 1". */
const char *gfg_core_meaning(const gfg_core *core);
/* The same from "in" on. */
const char *gfg_field_meaning(const gfg_core *core);
/* Where the coefficients of a value lie, on the ports of this module. */
const char *gfg_layout_text(const gfg_core *core, const gfg_interface *face);

/* The ending of the file that keeps a user's formula. */
#define GFG_FORMULA_SUFFIX ".gf"
/* The endings of the files that list the basis of a, and that of a conversion's result. */
extern const char *const gfg_basis_suffixes[2];

/* The keys that name the field; and those, with what the core computes there. */
void gfg_describe_field(json_t *object, const gfg_core *core);
void gfg_describe_core(json_t *object, const gfg_core *core);

#endif
