/* A reader unrolls loops and recursion, and may never end. So it gets a limit of time. */
#ifndef GFG_CHECK_VERIFY_RUNAWAY_H
#define GFG_CHECK_VERIFY_RUNAWAY_H

#include "check/verify/sources.h"
#include "hardware/spec.h"

/* The processor time that is ample for these files, if they are this core. */
int gfg_reader_seconds(const gfg_sources *sources, const gfg_spec *spec);
/* The places that may keep a reader busy, the likeliest first: "the loop at FILE:LINE, or ...". It
 * is empty if there are none. */
const char *gfg_runaway_suspects(const gfg_sources *sources);

#endif
