/* Mathematics as people type and paste it. All such input passes through here. */
#ifndef GFG_ALGEBRA_FIELD_TYPED_H
#define GFG_ALGEBRA_FIELD_TYPED_H

#include "base/context.h"

enum { GFG_MAX_TEXT = 65536, GFG_MAX_EXPONENT = 4096, GFG_MAX_DIGITS = 8192 };

/* Lower-case ASCII with single spaces. Superscripts, `**`, Unicode signs and LaTeX become their
 * plain forms, and a subscript becomes _{...}. `what` names the text in a rejection. */
char *gfg_typed(gfg_ctx *ctx, const char *what, const char *text);
char *gfg_typed_without(gfg_ctx *ctx, const char *typed, const char *dropped);

#endif
