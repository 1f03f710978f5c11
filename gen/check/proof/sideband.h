/* The registers from in_user to out_user.
 *
 * Each bit must pass as many as gfg_sideband_registers says, and nothing else. It then keeps pace
 * with its pair if the first loads in each step in which the core has room, and the others in each
 * step. check/proof/protocol.h shows that of their enables. */
#ifndef GFG_CHECK_PROOF_SIDEBAND_H
#define GFG_CHECK_PROOF_SIDEBAND_H

#include "check/circuit/clocked.h"

typedef struct {
    gfg_signal enable;
    int gate; /* One register that has it. */
    bool is_first;
} gfg_sideband_enable;

typedef struct {
    GFG_VEC(gfg_sideband_enable) enables;
    gfg_obstacle obstacle;
} gfg_sideband;

gfg_sideband gfg_follow_sideband(const gfg_circuit *simplified, const gfg_timing *timing);

#endif
