/* Builds a bench around the user's files, in Icarus or in Verilator. */
#ifndef GFG_CHECK_VERIFY_SIMULATOR_H
#define GFG_CHECK_VERIFY_SIMULATOR_H

#include "check/verify/sources.h"

#define GFG_NO_SIMULATOR "no simulator is installed"

typedef struct {
    const char *name;   /* "icarus" or "verilator". NULL if none can, */
    const char *reason; /* and this then says why. */
    const char *command[4];
} gfg_simulator;

bool gfg_has_simulator(gfg_ctx *ctx);
/* Icarus is tried first, unless `only_verilator`. `top` is the bench's module. */
gfg_simulator gfg_simulator_for(const gfg_sources *sources, gfg_text bench, const char *top,
                                bool only_verilator);

#endif
