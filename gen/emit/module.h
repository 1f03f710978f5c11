/* One part of a netlist as a Verilog module. */
#ifndef GFG_EMIT_MODULE_H
#define GFG_EMIT_MODULE_H

#include "base/text.h"
#include "emit/sections.h"

/* A port, and the signal on each of its elements, lowest first. */
typedef struct {
    const char *name;
    gfg_terms signals;
} gfg_bus;

/* What the modules of one design share. */
typedef struct {
    const gfg_netlist *net;
    const char *name;
    const char *cells;            /* What the names of the field's cells start with. */
    const gfg_sections *sections; /* NULL for a circuit that is too small for headings. */
    const char **wires;           /* Each node's name in the module being written. */
    int modules, *last_reader;    /* Those begun so far, and the latest that reads each node. */
    gfg_table lut_index;          /* From the body of a LUT's module to its number. */
    GFG_VEC(const char *) lut_names;
    gfg_text luts; /* Those modules. */
} gfg_writer;

gfg_writer gfg_writer_new(const gfg_netlist *net, const char *name, const char *cells,
                          const gfg_sections *sections);

/* The name for a wire of the top module. Lint objects to one with the name of its module. */
const char *gfg_top_wire(const gfg_core *core, const char *wire);
/* "module NAME (...);" */
void gfg_write_ports(gfg_text *out, const char *name, gfg_core_ports ports);
/* All of a module after its name: the ports, a wire for each of `gates`, and the output. */
gfg_text gfg_module_body(gfg_writer *writer, const gfg_bus *inputs, int input_count, gfg_ints gates,
                         gfg_bus output);
bool gfg_has_registers(const gfg_netlist *net, gfg_ints gates);
bool gfg_needs_enable(const gfg_netlist *net, gfg_ints gates);

#endif
