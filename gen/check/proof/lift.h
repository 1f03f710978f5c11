/* From a subject's gates back to arithmetic in F_q, where the proof can work. */
#ifndef GFG_CHECK_PROOF_LIFT_H
#define GFG_CHECK_PROOF_LIFT_H

#include "check/circuit/elaborate.h"
#include "check/circuit/obstacle.h"
#include "gates/netlist/netlist.h"

typedef struct {
    const gfg_circuit *subject; /* It has no unknown value. */
    gfg_netlist netlist;
    gfg_ints gates; /* For each node, the first gate that needed it. */
} gfg_lifted;

/* With the inputs, as elements of F_q. */
gfg_lifted gfg_lift_begin(const gfg_circuit *subject, gfg_fq *fq);
/* Charges the nodes that are new to a gate. */
void gfg_lift_charge(gfg_lifted *lifted, int gate);

/* Over F_2, each gate is its polynomial. Only this one keeps the delays, as registers. */
void gfg_lift_bits(gfg_lifted *lifted);
/* lift_trits.c: over F_3, finds the additions and the products among plain gates. */
gfg_obstacle gfg_lift_trits(gfg_lifted *lifted);

/* A module that computes k[0] + k[1] x + k[2] y + k[3] x y in F_q, on all its inputs. */
typedef struct {
    gfg_elt k[4];
    bool is_binary;
} gfg_cell_function;

/* For each module of a design. */
typedef struct {
    bool *kept;
    gfg_cell_function *functions;
} gfg_cell_table;

/* lift_cells.c: simulates each module whose name holds `stem`, and keeps those that are such. */
gfg_cell_table gfg_find_cells(const gfg_parsed *parsed, gfg_fq *fq, const char *stem);
/* Over any F_q, where nothing but wires and delays joins kept cells. */
gfg_obstacle gfg_lift_cells(gfg_lifted *lifted, gfg_cell_table cells);

#endif
