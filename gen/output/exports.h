/* A combinational, unmasked, unpacked design in formats other than Verilog. See docs/formats.md. */
#ifndef GFG_OUTPUT_EXPORTS_H
#define GFG_OUTPUT_EXPORTS_H

#include "base/text.h"
#include "search/design.h"

/* Bristol Fashion, of one of the modules that gfg_tops_of lists. The base field must be F_2. */
gfg_text gfg_bristol(const gfg_design *design, int top);
/* Of them all together, so `top` is 0. */
gfg_text gfg_tensor_json(const gfg_design *design, int top);
/* A listed basis, as --basis reads it. */
gfg_text gfg_basis_file(const gfg_core *core);
/* The endings of that file, and of the one for the result of a conversion. */
extern const char *const gfg_basis_suffixes[2];

#endif
