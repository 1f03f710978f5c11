/* A design as a graph of modules. Each call draws a new one. */
#ifndef GFG_DESIGN_MODULES_H
#define GFG_DESIGN_MODULES_H

#include "core/schedule.h"
#include "design/design.h"
#include "proof/lift.h"

gfg_module *gfg_top_module(const gfg_design *design);
/* A combinational module whose data path is the netlist, from its inputs to its last port. With a
 * `prefix`, the netlist's parts become modules. */
gfg_module *gfg_netlist_module(const gfg_netlist *net, gfg_top top, const char *comment,
                               const char *prefix);
/* Those of a, b, d, r and c that it has. */
gfg_terminals gfg_netlist_ports(const gfg_netlist *net);

/* An estimate of the whole core, which leans to the high side. It is 0 if there is none: for a core
 * that is not packed, and for a wide inverter. */
int gfg_total_luts(const gfg_design *design);

/* The kept cells of those data paths' gates, for q > 2. */
gfg_cell_table gfg_cells_of_paths(const gfg_fq *fq);

/* serial.c: a shell, and an estimate of its LUTs. */
gfg_module *gfg_serial_core(const gfg_design *design);
int gfg_serial_luts(const gfg_design *design);
/* scheduled.c: a shell, and what it does in each cycle. */
gfg_module *gfg_scheduled_core(const gfg_design *design);
gfg_schedule gfg_schedule_in(const gfg_design *design);

#endif
