/* Statements and comments of Verilog, broken into lines. */
#ifndef GFG_HARDWARE_RTL_LINES_H
#define GFG_HARDWARE_RTL_LINES_H

#include "base/text.h"

enum { GFG_COLUMNS = 100 };

/* Breaks it at spaces, and within a word only if that is longer than a line. */
void gfg_write_comment(gfg_text *out, const char *indent, const char *text);
/* Breaks it at the spaces that are in the fewest brackets. The remark may be NULL. */
void gfg_write_statement(gfg_text *out, const char *indent, const char *text, const char *remark);

#endif
