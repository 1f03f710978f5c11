/* NAME_prepare, and what joins it to its core. */
#ifndef GFG_EMIT_PREPARE_H
#define GFG_EMIT_PREPARE_H

#include "base/files.h"
#include "core/core.h"

const char *gfg_prepare_name(const gfg_core *core);
/* The Verilog files of a core's folder that hold its circuit, the top module's first. */
gfg_names gfg_circuit_files(const gfg_core *core);

/* A module of this name that is gfg_unprepared's core: NAME, with a NAME_prepare for each term. */
gfg_text gfg_preparing_wrapper(const gfg_core *core, const char *name);

#endif
