/* From a module and all below it to one circuit. */
#ifndef GFG_CHECK_CIRCUIT_ELABORATE_H
#define GFG_CHECK_CIRCUIT_ELABORATE_H

#include "check/circuit/circuit.h"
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

/* The first `count` outputs of a kept cell of some kind. */
gfg_ints gfg_keep(gfg_circuit *circuit, int kind, gfg_ints inputs, int count);
/* The kinds of cells that are no module. A mask's second operand is copies of one wire. */
enum { GFG_CELL_ADD = -4, GFG_CELL_SUBTRACT, GFG_CELL_MULTIPLY, GFG_CELL_MASK };
/* Both operands are as wide as the result. */
gfg_ints gfg_keep_arithmetic(gfg_circuit *circuit, int kind, gfg_ints x, gfg_ints y);
/* The inputs of the cell that a pin belongs to, in the order of its ports, with a zero after an odd
 * number. It reuses the memory of `out`. */
void gfg_pin_inputs(gfg_ints *out, const gfg_circuit *circuit, const gfg_gate *pin);

#endif
