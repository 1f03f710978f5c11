/* Verilog that tools may read differently.
 *
 * A reader gives such code one meaning, and the proof would trust it. So each value that it affects
 * is made unknown, with the code's line. The proof then fails if, and only if, that value can reach
 * an output, and a harmless use of the same construct stays proved. */
#ifndef GFG_CHECK_VERIFY_HAZARDS_H
#define GFG_CHECK_VERIFY_HAZARDS_H

#include "check/verify/binding.h"

/* A gfg_amendment, whose `user` is a gfg_hazards. */
void gfg_mark_hazards(gfg_circuit *elaborated, const void *user);

#endif
