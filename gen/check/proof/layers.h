/* Proves that a netlist computes a derived core, for all inputs.
 *
 * The derivation is cut into layers by its depth in products. The coordinates of each input, sum of
 * products and inverse are *variables*. Within a layer, each wire has degree two at most in the
 * earlier ones. Samples show which wires hold the next variables, so the circuit needs no names for
 * them. Each such guess becomes an identity of degree two, and so does each output.
 * check/proof/vanish.h then proves them all. */
#ifndef GFG_CHECK_PROOF_LAYERS_H
#define GFG_CHECK_PROOF_LAYERS_H

#include "check/proof/finding.h"
#include "gates/netlist/netlist.h"
#include "spec/core.h"

/* The core is over the netlist's field. Registers count as wires. It is never "wrong". */
gfg_proof gfg_prove_layers(const gfg_netlist *net, const gfg_core *core);

#endif
