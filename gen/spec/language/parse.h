/* From the text that a user wrote to a formula. docs/formulas.md has the language. */
#ifndef GFG_SPEC_LANGUAGE_PARSE_H
#define GFG_SPEC_LANGUAGE_PARSE_H

#include "spec/core.h"

/* In the core's field and basis. `what` names the text in a rejection. If `notes` is not NULL, it
 * gets a sentence on each value that nothing reads. */
const gfg_formula *gfg_parse_formula(const gfg_core *core, gfg_text raw, const char *what,
                                     gfg_names *notes);

#endif
