/* From a module and all below it to one circuit. */
#ifndef GFG_CHECK_CIRCUIT_ELABORATE_H
#define GFG_CHECK_CIRCUIT_ELABORATE_H

#include "check/circuit/arithmetic.h"
#include "check/circuit/plain.h"
#include "check/circuit/rtlil.h"

/* Changes an elaborated circuit, for what its reader left out. */
typedef void gfg_amendment(gfg_circuit *elaborated, const void *user);

typedef struct {
    gfg_rtl rtl;
    const gfg_rtl_module *top;
    gfg_boxes boxes;      /* An instance of one gives way to its gates. */
    gfg_amendment *amend; /* Or NULL. */
    const void *user;
    bool keeps_arithmetic; /* Adders, multipliers and masks stay whole, as pins. */
} gfg_parsed;

/* An instance of a module that `kept` marks stays whole, as pins. `kept` may be NULL. */
gfg_circuit *gfg_elaborate(const gfg_parsed *parsed, const gfg_rtl_module *top, const bool *kept);

/* The inputs of the cell that a pin belongs to, in the order of its ports, with a zero after an odd
 * number. It reuses the memory of `out`. */
void gfg_pin_inputs(gfg_ints *out, const gfg_circuit *circuit, const gfg_gate *pin);

#endif
