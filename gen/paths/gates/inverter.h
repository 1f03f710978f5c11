/* The candidates for an inverter. */
#ifndef GFG_PATHS_GATES_INVERTER_H
#define GFG_PATHS_GATES_INVERTER_H

#include "search/design.h"
#include "spec/schedule.h"

void gfg_explore_inverters(gfg_search *search);
/* One for the request's field and objective, as gfg_parallel_inverter has it. It is made only once.
 */
const gfg_netlist *gfg_inverter_between(const gfg_request *request, const gfg_mat ends[2]);

/* For one part of a wide inverter, whose long map has this power. */
gfg_request gfg_request_for_part(const gfg_request *whole, gfg_inverter_part part, int power);

#endif
