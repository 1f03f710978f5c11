/* The circuit of an inverter of up to 32 bits: through subfields or a table, whichever is better.
 */
#ifndef GFG_PATHS_GATES_PARALLEL_INVERTER_H
#define GFG_PATHS_GATES_PARALLEL_INVERTER_H

#include "search/request.h"

/* Over F_p, whatever q is. It is packed, but not yet proved. `method` gets "table", "subfield" or
 * "power". With `anneals`, a circuit in gates over F_2 has its parts of up to 8 bits annealed
 * whole. In a field of even degree, it may have a map before it and one after it, on the digits of
 * a port. Those are empty if it has none. */
gfg_netlist gfg_parallel_inverter(const char **method, const gfg_request *request, bool anneals,
                                  const gfg_mat ends[2]);

#endif
