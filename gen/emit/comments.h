/* The head and the end of a Verilog file, for any kind of data path. */
#ifndef GFG_EMIT_COMMENTS_H
#define GFG_EMIT_COMMENTS_H

#include "core/core.h"
#include "shape/interface.h"

void gfg_comment(gfg_text *out, const char *text);
/* Where the terms, the lanes and the shares lie on the ports. */
void gfg_comment_on_sharing(gfg_text *out, const gfg_interface *face, const gfg_sharing *sharing,
                            bool has_b);
void gfg_comment_on_timing(gfg_text *out, const gfg_timing *timing);
void gfg_comment_on_prepare(gfg_text *out, const gfg_interface *face);
/* `command` is the generate command as understood, ready for a shell. */
void gfg_begin_modules(gfg_text *out, const char *command);
void gfg_end_modules(gfg_text *out);

#endif
