/* Spells out two widths that the standard implies, and Yosys's own reader does not apply.
 *
 * - An expression on an input port is as wide as that port (IEEE 1364-2005, 12.3.11).
 * - A loop's variable has the width and the sign of its declaration.
 *
 * Yosys reads the result as the standard reads the original. A design that is right both ways is
 * right in simulation and after synthesis, so a harmless use of either stays proved. */
#ifndef GFG_CHECK_VERIFY_SPELLING_H
#define GFG_CHECK_VERIFY_SPELLING_H

#include "check/circuit/rtlil.h"

/* The widths of the inputs of each instance, by their names and by their positions. */
typedef struct gfg_port_widths {
    gfg_table index;
    gfg_ints widths;
} gfg_port_widths;

/* Instances of one name share an entry, which is the widest. */
gfg_port_widths gfg_port_widths_of(const gfg_rtl *rtl);
/* Every line keeps its number. */
gfg_text gfg_spelled_out(gfg_text text, const gfg_port_widths *ports);

#endif
