/* One independent piece of a proof: some values of a against some values of b. */
#ifndef GFG_CHECK_PROOF_TILE_H
#define GFG_CHECK_PROOF_TILE_H

#include "check/proof/finding.h"
#include "check/proof/machine.h"
#include "spec/obligation.h"

/* The powers x^first, x^(first + 1), ... on one value of one share of a port, with zeros on the
 * rest of the port. On the addend and the masks, a power of x stands for one coordinate. */
typedef struct {
    gfg_port port;
    int share, value, first, count;
} gfg_sweep;

/* Each sweep is shorter than the lanes, and zero joins it. */
typedef struct {
    gfg_sweep a, b;
} gfg_tile;

/* What all tiles of a proof share. */
typedef struct {
    const gfg_netlist *net;
    const gfg_core *core;
    const gfg_obligation *obligation;
    gfg_lanes lanes;
    gfg_program program;
    int watched; /* The number of nodes that the program observes. */
} gfg_tiling;

/* The netlist says how many masks there are. */
static inline gfg_layout gfg_swept_layout(const gfg_tiling *p, gfg_port port) {
    return port == GFG_PORT_R ? (gfg_layout){1, 1, p->net->widths[port], false}
                              : gfg_layout_of(p->core, port);
}

/* Adds GFG_FROM_A and GFG_FROM_B to `varies`, for each watched node that depends on that operand
 * here. On a wrong result it fills `inputs`, which the proof then points to. */
gfg_proof gfg_check_tile(const gfg_tiling *prover, gfg_tile tile, uint8_t *varies, gfg_elt *inputs);

#endif
