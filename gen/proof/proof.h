/* Proves that a netlist multiplies in a field, for all inputs.
 *
 * If each product takes one factor that depends only on a and one that depends only on b, then
 * every wire is a constant plus forms that are linear in a, linear in b, and bilinear. Such a
 * function is fixed by its values where each operand is zero or a basis element, and the proof
 * checks all those pairs against FLINT. The same pairs show what each factor depends on, by
 * induction on the wires.
 *
 * Registers count as wires. Masks count with b, and the shares of c are summed. */
#ifndef GFG_PROOF_PROOF_H
#define GFG_PROOF_PROOF_H

#include "field/field.h"
#include "netlist/netlist.h"

typedef enum { GFG_PROVED, GFG_WRONG, GFG_NOT_PROVED } gfg_verdict;

typedef struct {
    gfg_verdict verdict;
    /* Wrong: the input nodes that are 1, with all others 0. Node 0 stands for none. */
    int a_input, b_input;
    int node; /* Not proved: the product that leaves the class. */
} gfg_proof;

gfg_proof gfg_prove(const gfg_netlist *net, const gfg_field *field);

/* The number of registers on every path from an input to an output. Returns -1 if paths differ,
 * with a node where they do in `culprit`. */
int gfg_latency(const gfg_netlist *net, int *culprit);

#endif
