/* A combinational, unmasked, unpacked design in formats other than Verilog. See docs/formats.md. */
#ifndef GFG_PATHS_GATES_EXPORTS_H
#define GFG_PATHS_GATES_EXPORTS_H

#include "base/text.h"
#include "search/design.h"

/* Bristol Fashion, of one of the modules that gfg_tops_of lists. The base field must be F_2. */
gfg_text gfg_bristol(const gfg_design *design, int top);
/* Of them all together, so `top` is 0. */
gfg_text gfg_tensor_json(const gfg_design *design, int top);

#endif
