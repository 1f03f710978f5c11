/* From a module and all below it to one circuit. */
#ifndef GFG_CIRCUIT_ELABORATE_H
#define GFG_CIRCUIT_ELABORATE_H

#include "circuit/circuit.h"
#include "circuit/plain.h"
#include "circuit/rtlil.h"

/* Changes an elaborated circuit, for what its reader left out. */
typedef void gfg_amendment(gfg_circuit *elaborated, const void *user);

typedef struct {
    gfg_rtl rtl;
    const gfg_rtl_module *top;
    gfg_boxes boxes;      /* An instance of one gives way to its gates. */
    gfg_amendment *amend; /* Or NULL. */
    const void *user;
} gfg_parsed;

/* An instance of a module that `kept` marks stays whole, as pins. `kept` may be NULL. */
gfg_circuit *gfg_elaborate(const gfg_parsed *parsed, const gfg_rtl_module *top, const bool *kept);

/* The inputs of a kept cell, as its pins refer to them. */
gfg_signal gfg_bundle(gfg_circuit *circuit, gfg_ints inputs);
/* The inputs of the cell that a pin belongs to, in the order of its ports. Returns how many. */
enum { GFG_MAX_CELL_INPUTS = 32 };
int gfg_pin_inputs(gfg_signal *out, const gfg_circuit *circuit, const gfg_gate *pin);

#endif
