/* Simulated annealing on a whole circuit of up to 8 inputs over F_2, with any two-input gate.
 *
 * Each signal is known by its truth table, and a move makes one of them in another way. A circuit
 * that takes 0 to 0 needs only the gates that do: XOR, AND, OR, and AND with one input negated. Any
 * negation of an output can be pushed into the gates that read it. */
#ifndef GFG_GATES_NETLIST_ANY_GATES_H
#define GFG_GATES_NETLIST_ANY_GATES_H

#include "gates/netlist/netlist.h"

enum { GFG_MOST_ANNEALED_INPUTS = 8 };

/* The smallest circuit that a race among the starts finds, in about `moves` moves. They all compute
 * one function of port a. With `few_products`, the gates that are no XOR count first. The result
 * has no nodes if every start is too large. */
gfg_netlist gfg_anneal_gates(const gfg_netlist *starts, int count, bool few_products,
                             int64_t moves);

#endif
