/* Proves that a netlist of degree two is zero.
 *
 * Such a polynomial is fixed by its values on 0, on two multiples of each input, and on the sums of
 * two inputs. The inputs are taken in blocks, and two blocks are tried together only if a product
 * reads both. */
#ifndef GFG_CHECK_PROOF_VANISH_H
#define GFG_CHECK_PROOF_VANISH_H

#include "gates/netlist/netlist.h"

/* No product reads another. A block has at most `size` inputs. Returns an output that is not always
 * 0, or -1. */
int gfg_nonzero_output(const gfg_netlist *net, int size);

#endif
