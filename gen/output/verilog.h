/* NAME.v: the whole design in one Verilog-2005 file, below a head that describes it. */
#ifndef GFG_OUTPUT_VERILOG_H
#define GFG_OUTPUT_VERILOG_H

#include "search/design.h"

/* A core in sentences, for that head and for its datasheet. */
typedef struct {
    const char *meaning;
    gfg_names ports, timing;
    gfg_account account;
} gfg_description;

gfg_description gfg_description_of(const gfg_design *design);
/* The file of one of the modules that gfg_tops_of lists. `command` is the generate command as
 * understood, ready for a shell. */
gfg_text gfg_verilog(const gfg_design *design, int top, const char *command);

#endif
