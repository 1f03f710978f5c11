/* compare --frontier: the size of a core against its cycles for each product. */
#ifndef GFG_APP_API_FRONTIER_H
#define GFG_APP_API_FRONTIER_H

#include "base/json.h"
#include "output/plot.h"
#include "search/request.h"

typedef struct {
    void (*show)(void *user, const char *json); /* Or NULL. */
    void *user;
} gfg_row_watcher;

/* Builds the request in each shape, slowest first, and adds each to the result's "shapes". Those
 * that no other beats are then its "frontier". The result must already have the key "optimize". */
void gfg_compare_shapes(json_t *result, gfg_plot_spec *plot, const gfg_request *request,
                        gfg_row_watcher watcher);

#endif
