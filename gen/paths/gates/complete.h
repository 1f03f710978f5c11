/* From the logic of a design to the whole core, with its registers. */
#ifndef GFG_PATHS_GATES_COMPLETE_H
#define GFG_PATHS_GATES_COMPLETE_H

#include "paths/gates/design.h"

/* Packs and unifies the LUTs of a netlist that goes beside the main one, if it has any. */
gfg_netlist gfg_finish_luts(const gfg_netlist *net);

/* As gfg_data_path has them. */
int gfg_gate_stages_for(const gfg_design *logic, int levels);
gfg_design *gfg_gates_with_stages(const gfg_design *logic, int stages);

/* A copy, with its LUTs unified and the stages that its request asks for. */
gfg_design *gfg_complete(const gfg_gate_design *logic, const gfg_goal *goal);
/* Enters whole designs, and with fewer flip-flops those that may win so. */
void gfg_enter_gates(gfg_search *search, gfg_designs wholes);

#endif
