/* The head and the end of a Verilog file, for any kind of data path. */
#ifndef GFG_OUTPUT_COMMENTS_H
#define GFG_OUTPUT_COMMENTS_H

#include "hardware/interface.h"
#include "spec/core.h"

/* A core in sentences, for the head of its Verilog and for its datasheet. */
typedef struct {
    const char *meaning;
    gfg_names ports, remarks, timing;
    const char *method;
} gfg_description;

/* `layout` says where the coefficients of a value lie. This adds where the terms, the lanes and the
 * shares do, and the timing. */
gfg_description gfg_describe_ports(const gfg_interface *face, const char *layout,
                                   const gfg_sharing *sharing, bool has_b);
void gfg_comment(gfg_text *out, const char *text);
void gfg_comment_on(gfg_text *out, const gfg_description *description);
void gfg_comment_on_prepare(gfg_text *out, const gfg_interface *face);
/* `command` is the generate command as understood, ready for a shell. */
void gfg_begin_modules(gfg_text *out, const char *command);
void gfg_end_modules(gfg_text *out);

#endif
