/* Pipelining. */
#ifndef GFG_GATES_NETLIST_PIPELINE_H
#define GFG_GATES_NETLIST_PIPELINE_H

#include "gates/netlist/netlist.h"

/* Puts `stages` registers on every path, the last at the outputs, where hardware/stages.h says.
 *
 * The registers of a masking count among those, and no cell moves across them. If there are no
 * others, the outputs get none.
 *
 * With `late_b`, port b is read in the stage that saves the most registers. */
gfg_netlist gfg_pipeline(const gfg_netlist *given, int stages, bool late_b);

/* The fewest stages of which none is deeper than so many LUTs or gates. A deeper cell stays whole.
 */
int gfg_stages_within(const gfg_netlist *net, int levels);

#endif
