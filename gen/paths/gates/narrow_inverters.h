/* The parallel inverters that a request may choose among. */
#ifndef GFG_PATHS_GATES_NARROW_INVERTERS_H
#define GFG_PATHS_GATES_NARROW_INVERTERS_H

#include "paths/gates/design.h"

/* Each has only its logic. `ends` is as for gfg_parallel_inverter. */
gfg_designs gfg_narrow_inverters(const gfg_request *request, const gfg_mat ends[2]);
/* One for the request's field and objective, as gfg_parallel_inverter has it. It is made only once.
 */
const gfg_netlist *gfg_inverter_between(const gfg_request *request, const gfg_mat ends[2]);

#endif
