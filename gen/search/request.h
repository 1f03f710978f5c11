/* A core, and how the user wants it built. */
#ifndef GFG_SEARCH_REQUEST_H
#define GFG_SEARCH_REQUEST_H

#include "gates/construct/construction.h"
#include "gates/netlist/lower.h"
#include "hardware/device.h"
#include "spec/shape.h"

typedef struct {
    gfg_core core;
    gfg_shape shape;
    const char *name; /* Of its top module. It may be NULL if that is never written. */
    const gfg_construction *construction; /* NULL for the best. */
    bool paper;
    gfg_given given;
    gfg_objective objective;
    int lut;                  /* The inputs of the target's LUTs, or 0 for gates. */
    const gfg_device *device; /* NULL unless the user names one. */
    int khz;    /* If not 0, the core gets as many stages as reach this clock rate on the device. */
    int levels; /* If not 0, the core gets as many stages as keep each to this depth. */
    int max_depth; /* If not 0, a bound on the logic before any register is placed. */
    gfg_refresh refresh;
    int effort;   /* Multiplies the length of each search. 0 counts as 1. */
    bool is_part; /* Of a wide inverter, which needs its circuit over F_q, and never stalls it. */
    bool needs_tensor; /* That is over F_q too. */
} gfg_request;

/* Whether the user leaves the construction and its plan to gfgen. */
static inline bool gfg_request_is_free(const gfg_request *request) {
    return !request->construction && !request->paper && !gfg_any_given(&request->given);
}

static inline gfg_problem gfg_request_problem(const gfg_request *request) {
    const int digit = request->shape.digit;
    const gfg_extension *large = request->core.field.extension;
    return (gfg_problem){request->core.field.fq,
                         digit   ? digit
                         : large ? large->n
                                 : request->core.field.n,
                         1, .paper = request->paper, .given = request->given};
}

static inline gfg_tuning gfg_request_tuning(const gfg_request *request, int effort) {
    const gfg_sharing *s = &request->core.sharing;
    return (gfg_tuning){request->objective,
                        request->lut,
                        effort * GFG_MAX(request->effort, 1),
                        .terms = s->terms,
                        .dual = request->shape.dual_luts,
                        .is_bounded = request->max_depth,
                        .operands = s->terms + (request->shape.prepared ? 0 : s->terms / s->lanes)};
}

#endif
