/* From a request to a proved netlist: measures the candidates, and finishes the best. */
#ifndef GFG_DESIGN_DESIGN_H
#define GFG_DESIGN_DESIGN_H

#include "construct/construction.h"
#include "netlist/counts.h"
#include "netlist/lower.h"

/* A core, and how the user wants it built. */
typedef struct {
    gfg_core core;
    const gfg_construction *construction; /* NULL for the best. */
    bool paper;
    gfg_given given;
    gfg_objective objective;
    int lut;
    gfg_refresh refresh;
} gfg_request;

typedef struct {
    gfg_request request; /* Its core has the number of random bits filled in. */
    gfg_candidate candidate;
    gfg_refresh refresh;
    gfg_algorithm algorithm;
    gfg_netlist netlist;
    int rank; /* Products for each pair of shares. LUT packing may hold one in several LUTs. */
    gfg_counts counts;
} gfg_design;

gfg_problem gfg_request_problem(const gfg_request *request);
/* Returns false if the requested construction does not apply to the field. */
bool gfg_design_build(gfg_design *design, const gfg_request *request);

#endif
