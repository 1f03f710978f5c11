/* From a request to a proved netlist: measures the candidates, and finishes the best. */
#ifndef GFG_DESIGN_DESIGN_H
#define GFG_DESIGN_DESIGN_H

#include "design/trials.h"
#include "netlist/counts.h"

typedef struct gfg_design {
    gfg_request
        request; /* Its core has the stages, the random bits and the prepared length filled in. */
    gfg_product product;
    gfg_trial trial;
    gfg_objective tried_for; /* What that was built for, if another objective took it over. */
    gfg_algorithm algorithm;
    gfg_netlist netlist; /* Of a digit-serial core, its step. */
    gfg_netlist prepare; /* NAME_prepare, for a prepared core. */
    int rank; /* Products for each term of each lane, or each pair of shares. LUT packing may hold
                 one in several LUTs. */
    gfg_counts counts, unpipelined;
    const char *method; /* Of a parallel inverter, and otherwise NULL. */
    /* Of one with a schedule, by gfg_inverter_part. The rest then describes its multiplier. */
    const struct gfg_design *parts;
} gfg_design;

/* What an objective minimizes, and what breaks a tie. */
static inline void gfg_score(int64_t score[2], gfg_objective objective, const gfg_counts *counts,
                             int rank) {
    score[0] = objective == GFG_OPTIMIZE_RANK   ? rank
               : objective == GFG_OPTIMIZE_AREA ? counts->area
                                                : counts->depth;
    score[1] = objective == GFG_OPTIMIZE_AREA ? counts->depth : counts->area;
}

static inline bool gfg_score_beats(const int64_t a[2], const int64_t b[2]) {
    return a[0] != b[0] ? a[0] < b[0] : a[1] < b[1];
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
/* The circuit of gfg_unprepared's core. */
gfg_netlist gfg_design_unprepared(const gfg_design *design);

#endif
