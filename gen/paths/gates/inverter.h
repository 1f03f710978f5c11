/* The candidates for an inverter. */
#ifndef GFG_PATHS_GATES_INVERTER_H
#define GFG_PATHS_GATES_INVERTER_H

#include "search/design.h"
#include "spec/schedule.h"

void gfg_explore_inverters(gfg_search *search);
/* For one part of a wide inverter, whose long map has this power. */
gfg_request gfg_request_for_part(const gfg_request *whole, gfg_inverter_part part, int power);

#endif
