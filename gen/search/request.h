/* A core, and how the user wants it built. */
#ifndef GFG_SEARCH_REQUEST_H
#define GFG_SEARCH_REQUEST_H

#include "gates/construct/construction.h"
#include "gates/netlist/lower.h"
#include "hardware/device.h"
#include "spec/shape.h"

/* The levels in a stage of the fastest shape. */
enum { GFG_FASTEST_LEVELS = 2 };

/* More DSP blocks than any core takes. */
enum { GFG_AMPLE_BUDGET = 1000000 };

/* Each is 0 unless the user sets it. */
typedef struct {
    int khz;   /* The core gets as many stages as reach this clock rate on the device. */
    int depth; /* Of the logic, before any register is placed. */
    int luts;  /* The core gets the fastest shape within these. */
    bool has_blocks;
    int blocks;
} gfg_bounds;

typedef struct {
    gfg_core core;
    gfg_shape shape;
    const char *name; /* Of its top module. It may be NULL for a core without a clock. */
    gfg_objective objective;
    gfg_bounds bounds;
    int levels; /* If not 0, the core gets as many stages as keep each to this depth. */
    int lut;    /* The inputs of the target's LUTs, or 0 for gates. */
    const gfg_device *device;     /* NULL unless the user names one. */
    const gfg_device *with_block; /* That or its like, with the block of --block. Or NULL. */
    const gfg_construction *construction; /* NULL for the best. */
    bool paper;
    gfg_given given;
    gfg_refresh refresh;
    int effort;        /* Multiplies the length of each search. 0 counts as 1. */
    bool needs_gates;  /* An option applies to nothing else. */
    bool needs_tensor; /* Those gates work in F_q, and not on its bits. */
    bool is_part;      /* Of a wide inverter, which needs that too, and never stalls it. */
} gfg_request;

/* Whether the user leaves the construction and its plan to gfgen. */
static inline bool gfg_request_is_free(const gfg_request *request) {
    return !request->construction && !request->paper && !gfg_any_given(&request->given);
}

/* The user's device, or else the first that has the target's LUTs. */
static inline const gfg_device *gfg_device_for(const gfg_request *request) {
    return request->with_block ? request->with_block
           : request->device   ? request->device
                               : gfg_device_named(!request->lut       ? "gates"
                                                  : request->lut == 4 ? "lut4"
                                                                      : "lut6");
}

#endif
