/* The size and the speed of a whole core, with its control. They are estimates, for a target with
 * LUTs. A core that uses its netlist again and again must have its claim. */
#ifndef GFG_SEARCH_FIGURES_H
#define GFG_SEARCH_FIGURES_H

#include "search/design.h"

/* It is 0 for gates. If the core is packed, it leans to the high side. */
int gfg_total_luts(const gfg_design *design);
/* The most LUTs in a row between two registers. */
int gfg_lut_depth(const gfg_design *design);
/* For a request with a device. */
int gfg_estimated_khz(const gfg_design *design);
/* See gates/netlist/late_enable.h. */
bool gfg_takes_late_enable(const gfg_design *design);

#endif
