/* Runs a netlist over F_p again and again, on many inputs side by side. Its first outputs are its
 * next inputs, and all the others should be zero. */
#ifndef GFG_PROOF_SWEEP_H
#define GFG_PROOF_SWEEP_H

#include "netlist/netlist.h"

typedef struct {
    int result, x, y;      /* Slots. A slot is used again once its value is no longer needed. */
    uint8_t multiplies, k; /* x y, or else x + k y. */
} gfg_sweep_step;

typedef struct {
    gfg_fq *fq;
    int inputs, slots;
    GFG_VEC(gfg_sweep_step) steps, feedback;
    gfg_ints errors;
} gfg_sweep;

gfg_sweep gfg_sweep_of(const gfg_netlist *net);
int gfg_sweep_lanes(const gfg_fq *fq);

/* One thread's values. The inputs start as zero, and each is set at most once. */
typedef struct {
    const gfg_sweep *sweep;
    void *values;
} gfg_sweeper;

gfg_sweeper gfg_sweeper_new(const gfg_sweep *sweep);
void gfg_sweeper_set(const gfg_sweeper *s, int input, int lane, gfg_elt value);
gfg_elt gfg_sweeper_get(const gfg_sweeper *s, int input, int lane);
/* Returns -1 and moves on to the next inputs, or else returns a lane with an error. */
int gfg_sweeper_run(const gfg_sweeper *s);

#endif
