/* Words that can name a module or a port. */
#ifndef GFG_SPEC_NAMES_H
#define GFG_SPEC_NAMES_H

#include "base/context.h"

enum { GFG_MAX_NAME = 64 };

/* Letters, digits and underscores, not starting with a digit. Such a word is safe in any script. */
bool gfg_is_identifier(const char *word);
/* Whether Verilog or SystemVerilog reserves it. */
bool gfg_is_keyword(const char *word);
/* Rejects a word that is not such an identifier. `what` names the option. */
void gfg_check_identifier(gfg_ctx *ctx, const char *what, const char *word);
/* Also rejects a word that cannot name a generated module. */
void gfg_check_name(gfg_ctx *ctx, const char *name);

#endif
