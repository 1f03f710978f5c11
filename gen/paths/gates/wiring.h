/* Some gates of a netlist as the statements of a module. */
#ifndef GFG_PATHS_GATES_WIRING_H
#define GFG_PATHS_GATES_WIRING_H

#include "paths/gates/sections.h"

/* A port, and the signal on each of its elements, lowest first. */
typedef struct {
    const char *name;
    gfg_terms signals;
} gfg_bus;

typedef GFG_VEC(gfg_bus) gfg_buses;

/* What the modules of one netlist share. */
typedef struct {
    const gfg_netlist *net;
    const char *name;             /* What the names of its LUTs start with, */
    const char *cells;            /* and those of the field's cells. */
    const gfg_sections *sections; /* NULL for a circuit that is too small for headings. */
    const char **wires;           /* Each node's name in the module being written. */
    int modules, *last_reader;    /* Those begun so far, and the latest that reads each node. */
    gfg_table lut_index;          /* From the body of a LUT's module to its number. */
    gfg_modules luts;             /* And among them any barrier. */
    gfg_module *barrier;
    const int *stages; /* For each node, the registers up to it. */
} gfg_writer;

gfg_writer gfg_writer_new(const gfg_netlist *net, const char *name, const char *cells,
                          const gfg_sections *sections);

/* The ports of a module with these gates and buses. Sets *delays if it has only registers. */
gfg_terminals gfg_ports_for(const gfg_netlist *net, gfg_buses buses, gfg_ints gates, bool *delays);

/* A wire for each of `gates`, between the inputs and the output, which is the last bus. Registers
 * read the ports `clk` and `advance`. */
const char *gfg_statements_for(gfg_writer *writer, gfg_buses buses, gfg_ints gates);

#endif
