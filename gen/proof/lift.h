/* From gates back to arithmetic in F_q, where the proof can work. */
#ifndef GFG_PROOF_LIFT_H
#define GFG_PROOF_LIFT_H

#include "netlist/netlist.h"
#include "proof/gates.h"

/* A sorted top module and its data ports. An absent r has no bits. */
typedef struct {
    gfg_fq *fq;
    gfg_circuit circuit;
    const gfg_model *top;
    gfg_ints inputs[GFG_INPUTS], output;
} gfg_subject;

typedef struct {
    gfg_netlist netlist;
    GFG_VEC(const char *) wires; /* For each node, the first wire that needed it. */
} gfg_lifted;

/* For q = 2, each gate becomes its polynomial. For q > 2, each cell is simulated on all its inputs
 * to find the polynomial that it computes, and nothing but wires and registers may join the cells.
 */
gfg_obstacle gfg_lift(gfg_lifted *out, const gfg_subject *subject);

#endif
