/* From a request to a proved netlist: measures the candidates, and finishes the best. */
#ifndef GFG_NETLIST_DESIGN_H
#define GFG_NETLIST_DESIGN_H

#include "algorithm/recipe.h"
#include "netlist/counts.h"
#include "netlist/lower.h"

typedef struct {
    gfg_field field;
    gfg_construction construction;
    gfg_wishes wishes;
    gfg_objective objective;
    int lut, stages, shares;
    gfg_refresh refresh;
} gfg_request;

typedef struct {
    gfg_request request;
    gfg_recipe recipe;
    gfg_refresh refresh;
    gfg_algorithm algorithm;
    gfg_netlist netlist;
    int rank; /* Products for each pair of shares. LUT packing may hold one in several LUTs. */
    gfg_counts counts;
} gfg_design;

/* Returns false if the requested construction does not apply to the field. */
bool gfg_design_build(gfg_design *design, const gfg_request *request);

#endif
