/* Takes the plainest statements out of a Verilog file, before Yosys reads the rest.
 *
 * Yosys spends about 7 kB and 0.1 ms on each "wire s3 = s1 ^ s2;", and a large core is little else.
 * In a module with many of them they give way to one black box, which elaborate.h fills
 * with their gates again. Whatever could change the meaning of such a statement leaves it alone. */
#ifndef GFG_CHECK_CIRCUIT_PLAIN_H
#define GFG_CHECK_CIRCUIT_PLAIN_H

#include "base/table.h"
#include "base/text.h"

typedef struct {
    int pins[3]; /* Among the box's signals: two inputs, and the output. */
    bool is_xor;
    const char *source; /* FILE:LINE */
} gfg_plain_gate;

/* Its ports have the names of the signals that they carry. */
typedef struct {
    const char *name;
    GFG_VEC(const char *) signals;
    gfg_table index; /* Of the signals, by name. */
    GFG_VEC(gfg_plain_gate) gates;
} gfg_box;

typedef GFG_VEC(gfg_box) gfg_boxes;

/* Returns the Verilog for Yosys, in which every line keeps its number. */
gfg_text gfg_box_plain_gates(gfg_boxes *boxes, gfg_text verilog, const char *file);

#endif
