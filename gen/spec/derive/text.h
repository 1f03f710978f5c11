/* A derivation as a manifest keeps it.
 *
 * It has a line for each value, inputs first, and a last one for the outputs:
 *
 *   #0 k: base                          An input. ": base" marks any value that lies in GF(q)
 *   #3 x = #1 + 0x5 #2'3 + 0x63         A sum, with constants as on a port. '3 is the power p^3
 *   #4 t = 0x3 (#1 #2 + -#0 #3)'1 + #1  A sum of products, with any factor, power and addend
 *   #5 y = 1 / #4                       An inverse
 *   outputs #5 #3                       The elements of the output ports, in order */
#ifndef GFG_SPEC_DERIVE_TEXT_H
#define GFG_SPEC_DERIVE_TEXT_H

#include "spec/core.h"

/* For a comment: by the values' names, and cut to fit a line. */
const char *gfg_equation_text(const gfg_core *core, const gfg_derivation *d, int equation);

/* One for each equation, and a last one for the outputs. */
gfg_names gfg_derivation_lines(const gfg_core *core, const gfg_derivation *d);
/* NULL if they are not such lines. The result has the shape that spec/derivation.h promises, and
 * may still be of another formula. */
const gfg_derivation *gfg_derivation_of_lines(const gfg_core *core, gfg_names lines);

#endif
