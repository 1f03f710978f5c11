/* NAME_axis.v: a stream behind the ports of AXI4-Stream, with its values as software stores them.
 */
#ifndef GFG_OUTPUT_AXIS_H
#define GFG_OUTPUT_AXIS_H

#include "check/proof/claim.h"

/* For each data port, a sentence such as "s_axis_tdata[63:0] is a: 2 times 31 bits, each padded
 * to 32." */
gfg_names gfg_axis_lines(const gfg_claim *claim);
gfg_terminals gfg_axis_ports(const gfg_claim *claim);
gfg_text gfg_axis_verilog(const gfg_claim *claim);
/* The words that each such file starts with. */
extern const char gfg_axis_opening[];
/* Adds the key "axis" to a manifest. */
void gfg_describe_axis(json_t *manifest, const gfg_claim *claim);

#endif
