/* A combinational, unmasked, unpacked design in formats other than Verilog. See docs/formats.md. */
#ifndef GFG_EMIT_EXPORTS_H
#define GFG_EMIT_EXPORTS_H

#include "base/text.h"
#include "design/design.h"

/* Bristol Fashion. The base field must be F_2. */
gfg_text gfg_bristol(const gfg_design *design);
gfg_text gfg_tensor_json(const gfg_design *design);
/* NAME_prepare in Bristol Fashion. */
gfg_text gfg_prepare_bristol(const gfg_design *design);
/* A listed basis, as --basis reads it. */
gfg_text gfg_basis_file(const gfg_design *design);

#endif
