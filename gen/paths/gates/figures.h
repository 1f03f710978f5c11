/* The cost of a design of gates. Its LUTs and its clock rate are estimates. */
#ifndef GFG_PATHS_GATES_FIGURES_H
#define GFG_PATHS_GATES_FIGURES_H

#include "paths/gates/design.h"

/* Gives the design this netlist, and the cost that it has before any register is placed. */
void gfg_set_logic(gfg_gate_design *design, gfg_netlist logic);
/* Adds the registers and the control to that cost. The design has its claim, and its counts. */
void gfg_cost_whole_core(gfg_gate_design *design);
/* The most LUTs in a row between two registers. */
int gfg_lut_depth(const gfg_gate_design *design);
/* See gates/netlist/late_enable.h. */
bool gfg_takes_late_enable(const gfg_gate_design *design);

#endif
