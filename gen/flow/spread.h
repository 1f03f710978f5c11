/* Spreading a design over the ECP5-85k.
 *
 * nextpnr packs LUTs tightly however many wires join them, and for the ECP5 it ignores its own
 * option for the density. An unconnected LUT that is fixed to a site keeps the placer off that
 * site, and takes no wire. */
#ifndef GFG_FLOW_SPREAD_H
#define GFG_FLOW_SPREAD_H

#include "base/text.h"
#include "hardware/device.h"

/* How many LUT sites of each tile a spread design gets. It is GFG_ECP5_SITES if none can be spared.
 */
int gfg_spread_sites(int luts);
/* Yosys's JSON netlist, with all other sites of each tile taken by cells of the module `top`. */
gfg_text gfg_spread_netlist(gfg_text netlist, const char *top, int sites);

#endif
