/* A design of gates over F_q, or of the LUTs that hold them. */
#ifndef GFG_PATHS_GATES_DESIGN_H
#define GFG_PATHS_GATES_DESIGN_H

#include "gates/netlist/counts.h"
#include "hardware/graph/module.h"
#include "paths/gates/trials.h"
#include "search/design.h"
#include "spec/obligation.h"

typedef struct gfg_gate_design {
    gfg_design base;
    /* How to build it. */
    gfg_obligation obligation; /* An inverter has none. */
    gfg_product product;
    gfg_trial trial;
    int effort;
    /* What that gives. */
    gfg_algorithm algorithm;
    gfg_locals places; /* Their degrees count the user's coefficients, even in a circuit on bits. */
    gfg_netlist logic, netlist; /* Before it has registers, and after. */
    gfg_netlist prepare;        /* NAME_prepare, if it has outputs. */
    gfg_counts counts;
    int cell_q; /* The field of its cells, or 0 if they are LUTs. */
    /* Draws the top module of a core that uses the netlist again and again. NULL for any other. */
    gfg_module *(*shell)(const struct gfg_gate_design *design);
    /* Into the basis that the netlist works in, and back. NULL if that is the ports'. */
    const gfg_netlist *changes;
    const char *method; /* Of a parallel inverter, and otherwise NULL. */
    /* One for each part of the claim. The rest then describes the first. */
    struct gfg_gate_design **parts;
} gfg_gate_design;

extern const gfg_data_path gfg_gate_path;
/* For a search that only this path may serve. */
extern const gfg_data_path *const gfg_gates_alone[];

static inline gfg_gate_design *gfg_as_gates(const gfg_design *design) {
    return (gfg_gate_design *)design;
}

/* Whether their logic and their depth compare. */
static inline bool gfg_same_units(const gfg_design *a, const gfg_design *b) {
    return gfg_as_gates(a)->cell_q == gfg_as_gates(b)->cell_q;
}

static inline gfg_gate_design *gfg_copy_of_gates(const gfg_gate_design *design) {
    gfg_gate_design *copy = GFG_NEW(design->base.request.core.ctx, gfg_gate_design, 1);
    *copy = *design;
    return copy;
}

#endif
