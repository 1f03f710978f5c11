/* Text inside HTML and SVG. Whatever does not come from a format string passes through here. */
#ifndef GFG_OUTPUT_SHEET_MARKUP_H
#define GFG_OUTPUT_SHEET_MARKUP_H

#include "base/text.h"

/* The text as it must be written, so that it stays text in an element or in a quoted attribute. */
const char *gfg_escaped(gfg_ctx *ctx, const char *text);
/* <tag>text</tag>, on a line. */
void gfg_element_of(gfg_text *out, const char *tag, const char *text);

/* For a picture: no more than `room` characters, with dots for those that go from the middle. */
const char *gfg_shortened(gfg_ctx *ctx, const char *text, int room);

/* A picture that stands alone. `title` says what it shows, for whoever cannot see it. */
void gfg_svg_begin(gfg_text *out, const char *id, const char *title, int width, int height);
/* `style` is more attributes, such as text-anchor="end". */
void gfg_svg_text(gfg_text *out, int x, int y, const char *style, const char *text);

#endif
