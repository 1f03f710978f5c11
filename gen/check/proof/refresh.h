/* The first half of HPC1, which refreshes b. */
#ifndef GFG_CHECK_PROOF_REFRESH_H
#define GFG_CHECK_PROOF_REFRESH_H

#include "gates/netlist/netlist.h"

/* Bit k of share i must reach a register as its sum with bit k of the mask of each pair {i, j}.
 * Until then, it and those masks may meet nothing else. Sets `in_refresh` for each node before
 * those registers. Returns NULL, or sets *culprit and returns what is wrong with it. */
const char *gfg_check_refresh(const gfg_netlist *net, const gfg_core *core, bool *in_refresh,
                              int *culprit);

#endif
