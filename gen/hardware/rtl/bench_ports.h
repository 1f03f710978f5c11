/* A test bench holds each bus in one variable. These are its statements that go port by port. */
#ifndef GFG_HARDWARE_RTL_BENCH_PORTS_H
#define GFG_HARDWARE_RTL_BENCH_PORTS_H

#include "base/text.h"
#include "hardware/interface.h"

/* Each takes a face whose ports have plain values, and the width of those variables. */

/* Stores the lines of gfg_vector_lines. Returns their number. */
int gfg_store_vectors(gfg_text *out, const gfg_interface *face, int width, const char *vectors);
/* Puts `number` in its place among those of a line. */
const char *gfg_take_number(const gfg_interface *face, int width);
/* Prints the operands and both results, in the task `check`. */
const char *gfg_show_mismatch(const gfg_interface *face, int width);
/* Such as "a, b and c", with ", " and " and ". It names only the first ports of a long list. */
const char *gfg_port_list(const gfg_interface *face, const char *separator,
                          const char *last_separator);

#endif
