/* The registers and the control of a digit-serial core.
 *
 * Each cycle, the core's step takes a, one digit of b, and the sum so far. A digit of the addend
 * enters beside that sum, in the places that the step's shift leaves empty. */
#ifndef GFG_CIRCUIT_SERIAL_SHELL_H
#define GFG_CIRCUIT_SERIAL_SHELL_H

#include "circuit/drawing.h"
#include "netlist/netlist.h"

/* For q > 2, the step's operations are kept cells of these kinds. Kind k scales by k. */
enum { GFG_ADDER_CELL, GFG_MULTIPLIER_CELL };

/* The text is the body of NAME_serial, which has the core's ports and the step's as step_a and so
 * on. The circuit is the whole core. If `step` is NULL, only the text and the count mean anything.
 */
gfg_drawing gfg_serial_shell(const gfg_core *core, const gfg_netlist *step);
/* An estimate: one LUT for each multiplexer on an operand, and some for the control. */
int gfg_serial_shell_luts(const gfg_core *core);

#endif
