/* The files of a synthesized core, for a simulator. */
#ifndef GFG_FLOW_NETLIST_FILES_H
#define GFG_FLOW_NETLIST_FILES_H

#include "flow/workspace.h"
#include "hardware/interface.h"

/* Copies them in, and adds their lines to a simulator's list of files. Returns the folder's files
 * that are still needed. Rejects the netlist if it lacks the core. */
gfg_names gfg_put_netlist(gfg_text *list, const gfg_workspace *w, const gfg_interface *face,
                          gfg_names paths);

#endif
