/* The files of rtl_templates/ and sim/, which the build embeds in the program. */
#ifndef GFG_HARDWARE_RTL_TEMPLATE_H
#define GFG_HARDWARE_RTL_TEMPLATE_H

#include "base/text.h"

typedef struct {
    const char *name;
    const unsigned char *text;
} gfg_embedded_file;

/* Ends with a NULL name. */
extern const gfg_embedded_file gfg_embedded_files[];

typedef struct {
    const char *key, *value;
} gfg_setting;

/* Appends a template. Each NAME becomes `name`, and each `include is inlined. A setting gives the
 * value of the parameter or localparam with its key, of the macro `KEY, or the text for a line
 * "// insert: KEY". `settings` ends with a NULL key, or is NULL.
 *
 * `each(KEY, "PATTERN", "SEPARATOR") repeats the pattern for each letter of that setting, with the
 * letter for @, x, y, z in turn for #, and a double quote for a single one. Without a separator,
 * each goes on a line of its own. */
void gfg_template(gfg_text *out, const char *file, const char *name, const gfg_setting *settings);

#endif
