/* From a request to a proved netlist: measures the candidates, and finishes the best. */
#ifndef GFG_SEARCH_DESIGN_H
#define GFG_SEARCH_DESIGN_H

#include "check/proof/claim.h"
#include "gates/netlist/counts.h"
#include "hardware/graph/module.h"
#include "search/trials.h"

/* A shallower circuit, and how much larger it is. With a depth of 0 there is none. */
typedef struct {
    int depth, percent;
} gfg_alternative;

typedef struct gfg_design {
    gfg_request request; /* With the stages that its levels took. */
    gfg_claim claim;
    gfg_product product;
    gfg_trial trial;
    gfg_objective tried_for; /* What that was built for, if another objective took it over. */
    int effort;              /* And how long. */
    gfg_alternative shallower;
    gfg_algorithm algorithm;
    gfg_locals places; /* Their degrees count the user's coefficients, even in a circuit on bits. */
    gfg_netlist netlist;
    /* Draws the top module of a core that uses the netlist again and again. NULL for any other. */
    gfg_module *(*shell)(const struct gfg_design *design);
    gfg_netlist prepare; /* NAME_prepare, if it has outputs. */
    /* Into the basis that the netlist works in, and back. NULL if that is the ports'. */
    const gfg_netlist *changes;
    int rank; /* Products for each term of each lane, or each pair of shares. LUT packing may hold
                    one in several LUTs. */
    gfg_counts counts, unpipelined;
    const char *method; /* Of a parallel inverter, and otherwise NULL. */
    /* One for each part of the claim. The rest then describes the first. */
    const struct gfg_design *parts;
} gfg_design;

static inline gfg_score gfg_score_of(gfg_objective objective, gfg_counts counts, int rank) {
    return (gfg_score){objective == GFG_OPTIMIZE_RANK   ? rank
                       : objective == GFG_OPTIMIZE_AREA ? counts.area
                                                        : counts.depth,
                       objective == GFG_OPTIMIZE_AREA ? counts.depth : counts.area};
}

static inline bool gfg_score_beats(gfg_score a, gfg_score b) {
    return a.cost != b.cost ? a.cost < b.cost : a.in_a_tie < b.in_a_tie;
}

static inline const char *gfg_algorithm_name(const gfg_design *design) {
    return design->trial.candidate.construction
               ? gfg_construction_name(design->trial.candidate.construction)
               : design->method;
}

/* For any operation but gfg_invert. Returns false if no construction that was requested applies. */
bool gfg_design_build(gfg_design *design, const gfg_request *request);
/* What to tell the user then. */
const char *gfg_design_refusal(const gfg_request *request);
/* About the `unpipelined.area` that the design's request would get for area, from a quick build.
 * The full search mostly finds less. It is INT64_MAX if no construction for area applies. */
int64_t gfg_estimate_for_area(const gfg_design *design, const gfg_request *given);
/* Its netlist. Behind a NAME_prepare, it has neither parts nor registers. */
gfg_netlist gfg_design_unprepared(const gfg_design *design);

#endif
