/* compare --frontier: the size of a core against its cycles for each product. */
#ifndef GFG_API_FRONTIER_H
#define GFG_API_FRONTIER_H

#include "base/json.h"
#include "design/request.h"
#include "emit/plot.h"

/* Builds the request in each shape, and adds those that no other beats to `result`, slowest first.
 * The result must already have the key "optimize". */
void gfg_compare_shapes(json_t *result, gfg_plot_spec *plot, const gfg_request *request);

#endif
