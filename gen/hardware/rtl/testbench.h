/* The Verilog that goes around a core: its test bench, and its wrapper for place and route. */
#ifndef GFG_HARDWARE_RTL_TESTBENCH_H
#define GFG_HARDWARE_RTL_TESTBENCH_H

#include "hardware/interface.h"

/* The random vectors that a test bench stores, after the corner cases. */
enum { GFG_STORED_VECTORS = 28 };

/* The module NAME_tb_driver, which needs only a clock, and with `with_top` the module NAME_tb too.
 * It stores the `vectors`: lines of the operands and the result, as its option +vectors reads. */
gfg_text gfg_testbench(const gfg_interface *face, const char *vectors, bool with_top);

/* The module NAME_pins. */
gfg_text gfg_pin_wrapper(const gfg_interface *face);

#endif
