/* The graph of modules as Verilog-2005. */
#ifndef GFG_RTL_WRITER_H
#define GFG_RTL_WRITER_H

#include "graph/module.h"

/* One module, without those that it has instances of. Any data path has been written out. */
void gfg_write_module(gfg_text *out, const gfg_module *m);

#endif
