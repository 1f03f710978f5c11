/* The graph of modules as Verilog-2005. */
#ifndef GFG_HARDWARE_RTL_WRITER_H
#define GFG_HARDWARE_RTL_WRITER_H

#include "hardware/graph/module.h"

/* One module, without those that it has instances of. Any data path has been written out. */
void gfg_write_module(gfg_text *out, const gfg_module *m);

/* A table with an entry for each value of `bits` bits of the vector `index`, from `first` up. */
typedef struct {
    const char *stem, *index;
    int first, bits, width;
    const gfg_entry *entries;
} gfg_full_table;

/* Declares the wire STEM1 as that entry: the table, halved by each bit in turn. Yosys maps a chain
 * of ?: to a quarter more LUTs, and makes a memory of a `case`. */
void gfg_write_full_table(gfg_text *out, gfg_full_table table);

#endif
