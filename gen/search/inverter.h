/* From a request for an inverter to its proved design. */
#ifndef GFG_SEARCH_INVERTER_H
#define GFG_SEARCH_INVERTER_H

#include "search/design.h"

/* Rejects the request if its multiplier cannot be built. */
gfg_design gfg_inverter_build(const gfg_request *request);
/* That, or gfg_design_build, as the operation asks. */
bool gfg_build_any(gfg_design *design, const gfg_request *request);

#endif
