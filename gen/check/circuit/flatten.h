/* From the graph of modules to a circuit, like the one that gfg_elaborate makes of its Verilog. */
#ifndef GFG_CHECK_CIRCUIT_FLATTEN_H
#define GFG_CHECK_CIRCUIT_FLATTEN_H

#include "check/circuit/circuit.h"
#include "hardware/graph/module.h"

/* An instance of the module kept.at[k] stays whole, as pins of the kind k. */
gfg_circuit *gfg_flatten(const gfg_module *top, gfg_names kept);
/* One more instance in an elaborated circuit. Its inputs, and its outputs, are in a row. */
gfg_ints gfg_flatten_into(gfg_circuit *circuit, const gfg_module *m, gfg_ints inputs,
                          gfg_names kept);

#endif
