/* Holds a module's ports against a claim. */
#ifndef GFG_PROOF_FIT_H
#define GFG_PROOF_FIT_H

#include "circuit/elaborate.h"
#include "proof/claim.h"

/* Rejects a port that is missing, points the wrong way or has the wrong width. */
void gfg_check_ports(const gfg_claim *claim, const gfg_circuit *circuit);
/* The same for a module that a wrapper hides, since Verilog would pad or cut its connections. */
void gfg_check_inner_ports(gfg_ctx *ctx, const gfg_rtl_module *module, const char *name,
                           gfg_terminals ports);
/* The module of a core inside another. It must have that core's ports, in their order. */
const gfg_rtl_module *gfg_find_part(const gfg_parsed *parsed, const gfg_interface *part);

#endif
