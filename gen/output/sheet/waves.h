/* A trace as a timing diagram. Each port is a group whose `data-runs` lists its values, as
 * VALUE*CYCLES, so that a test can play the diagram back. */
#ifndef GFG_OUTPUT_SHEET_WAVES_H
#define GFG_OUTPUT_SHEET_WAVES_H

#include "base/text.h"
#include "output/sheet/trace.h"

void gfg_draw_waves(gfg_text *out, const gfg_trace *trace, bool is_clocked);

#endif
