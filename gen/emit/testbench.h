/* The Verilog that goes around a core: its test bench, and its wrapper for place and route. */
#ifndef GFG_EMIT_TESTBENCH_H
#define GFG_EMIT_TESTBENCH_H

#include "base/text.h"
#include "core/core.h"

/* The module NAME_tb_driver, which needs only a clock, and with `with_top` the module NAME_tb too.
 */
gfg_text gfg_testbench(const gfg_core *core, bool with_top);
/* Lines for the test bench's +vectors option: the corner cases, then `count` random ones. */
gfg_text gfg_vector_file(const gfg_core *own, int count, uint64_t seed);

/* The module NAME_pins. */
gfg_text gfg_pin_wrapper(const gfg_core *core);

#endif
