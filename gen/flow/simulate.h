/* Co-simulation of the Verilog on disk against the software reference. */
#ifndef GFG_FLOW_SIMULATE_H
#define GFG_FLOW_SIMULATE_H

#include "base/json.h"
#include "hardware/interface.h"

/* Compiling is nearly all of the time, so the C++ comes in small pieces and is not optimized.
 * The bit-tree pass is off because some versions fold XOR trees wrongly. */
#define GFG_VERILATOR_FLAGS                                                       \
    "-j", "0", "-Wno-fatal", "-Wno-lint", "-Wno-style", "-fno-const-bit-op-tree", \
        "--output-split-cfuncs", "500", "-MAKEFLAGS", "OPT_FAST=-O0 OPT_SLOW=-O0 OPT_GLOBAL=-O0"

typedef struct {
    bool icarus;
    int corner_cases, vectors, seed;
    /* Lines for the test bench: the corner cases, and then that many random vectors or a few. */
    gfg_text all, few;
    const char *waves; /* Where to write a VCD file, or NULL. */
    /* Paths of files with the synthesized core, and with the models of its cells. Each module that
     * they define replaces the folder's file of that name. */
    gfg_names netlist;
} gfg_simulation;

/* Fills `result`. Fails, after that, on a mismatch. */
void gfg_simulate(json_t *result, const char *folder, const gfg_interface *face,
                  const gfg_simulation *simulation);

#endif
