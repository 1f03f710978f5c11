/* A folder's modules as one core, whose ports all take plain values. */
#ifndef GFG_HARDWARE_GRAPH_WRAPPER_H
#define GFG_HARDWARE_GRAPH_WRAPPER_H

#include "hardware/graph/module.h"

/* NAME with a NAME_prepare for each value of b, under the name NAME_`suffix`. Sets `face` to the
 * interface of that. Returns NULL, and changes nothing, if the core needs no wrapper. */
gfg_module *gfg_wrap(gfg_interface *face, const char *suffix);

#endif
