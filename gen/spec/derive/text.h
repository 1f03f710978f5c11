/* A derivation as a manifest keeps it. docs/formats.md has the lines. */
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
