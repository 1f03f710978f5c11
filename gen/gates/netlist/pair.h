/* Two functions of five inputs in all can share one LUT6 of a Xilinx device. */
#ifndef GFG_GATES_NETLIST_PAIR_H
#define GFG_GATES_NETLIST_PAIR_H

#include "gates/netlist/netlist.h"

enum { GFG_PINS_OF_A_PAIR = 5 };

/* Sets the partners of a packed netlist over F_2, which must then stay as it is. The two of a pair
 * are in one part and one stage. No stage gets deeper, even if each output of a pair is taken to
 * wait for all five inputs, as a timing analysis takes it. */
void gfg_pair_luts(gfg_netlist *net);

#endif
