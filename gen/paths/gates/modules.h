/* A design as a graph of modules. Each call draws a new one. */
#ifndef GFG_PATHS_GATES_MODULES_H
#define GFG_PATHS_GATES_MODULES_H

#include "check/proof/lift.h"
#include "paths/gates/design.h"
#include "spec/schedule.h"

gfg_module *gfg_top_module(const gfg_gate_design *design);
/* A combinational module whose data path is the netlist, from its inputs to its outputs. With a
 * `prefix`, the netlist's parts become modules. */
gfg_module *gfg_netlist_module(const gfg_netlist *net, gfg_top top, const char *comment,
                               const char *prefix);
/* Those of a, b, d, r and c that it has. */
gfg_terminals gfg_netlist_ports(const gfg_netlist *net);

/* The kept cells of those data paths' gates, for q > 2. */
gfg_cell_table gfg_cells_of_paths(const gfg_fq *fq);

/* serial.c: a shell; an estimate of its LUTs; and of their levels before the step. */
gfg_module *gfg_serial_core(const gfg_gate_design *design);
int gfg_serial_luts(const gfg_gate_design *design);
int gfg_serial_levels(const gfg_gate_design *design);
/* scheduled.c: a shell; an estimate of its LUTs; and what it does in each cycle. */
gfg_module *gfg_scheduled_core(const gfg_gate_design *design);
int gfg_scheduled_luts(const gfg_gate_design *design);
gfg_schedule gfg_schedule_in(const gfg_gate_design *design);

#endif
