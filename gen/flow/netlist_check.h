/* Simulates what Yosys makes of a core under the script that a user would run.
 *
 * A proof ends at the Verilog, and Yosys maps some right Verilog wrongly. The scripts that count a
 * core have flags of their own, so their netlists would not show that. */
#ifndef GFG_FLOW_NETLIST_CHECK_H
#define GFG_FLOW_NETLIST_CHECK_H

#include "flow/simulate.h"
#include "flow/synthesize.h"

/* Adds the key `check` to the result of gfg_synthesize. Fails, after that, on a mismatch. */
void gfg_check_netlists(json_t *result, const char *folder, const gfg_interface *face,
                        const gfg_synthesis *how, gfg_simulation simulation);

#endif
