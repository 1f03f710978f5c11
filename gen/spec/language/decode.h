/* A formula's bytes as characters, however an editor saved them. */
#ifndef GFG_SPEC_LANGUAGE_DECODE_H
#define GFG_SPEC_LANGUAGE_DECODE_H

#include "base/text.h"

/* Code points, with no byte-order mark. Each line ends in a line feed, and a sign or a space that
 * was pasted from a paper is its plain one. */
gfg_ints gfg_decode_formula(gfg_text raw);
void gfg_append_utf8(gfg_text *out, int code);

#endif
