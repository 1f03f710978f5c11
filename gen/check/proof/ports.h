/* Holds a module's ports against a claim. */
#ifndef GFG_CHECK_PROOF_PORTS_H
#define GFG_CHECK_PROOF_PORTS_H

#include "check/circuit/elaborate.h"
#include "check/proof/claim.h"

/* Over an odd prime, a user's port may give each coefficient more bits than it needs, as software
 * does. Puts that in the claim's conditions. */
void gfg_find_padding(gfg_claim *claim, const gfg_spec *spec, const gfg_rtl_module *top);
/* So many wires of a bus, on the module's own ports. */
int gfg_padded_bits(const gfg_claim *claim, gfg_port port, int width);

static inline int gfg_padded_width(const gfg_claim *claim, gfg_port port) {
    return gfg_padded_bits(claim, port, claim->face.widths[port]);
}

/* The module's data ports, under its own names for them. */
gfg_named_ports gfg_data_ports(const gfg_claim *claim);
/* Rejects a port that is missing, points the wrong way or has the wrong width. */
void gfg_check_ports(const gfg_claim *claim, const gfg_circuit *circuit);
/* Makes the ports that a formula names into the buses, which are all that a proof knows. */
void gfg_pack_ports(gfg_circuit *elaborated, const gfg_claim *claim);
/* The same check for a module that a wrapper hides, since Verilog would pad or cut its connections.
 */
void gfg_check_inner_ports(gfg_ctx *ctx, const gfg_rtl_module *module, const char *name,
                           gfg_terminals ports);
/* The module of a core inside another. It must have that core's ports. They are put in that core's
 * order, since slang has its own. */
const gfg_rtl_module *gfg_find_part(const gfg_parsed *parsed, const gfg_interface *part);

#endif
