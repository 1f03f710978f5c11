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
    const gfg_obligation *obligation; /* NULL for an inverter. */
    gfg_product product;
    gfg_trial trial;
    int effort;
    /* What that gives. */
    gfg_algorithm algorithm;
    gfg_locals places; /* Their degrees count the user's coefficients, even in a circuit on bits. */
    gfg_netlist logic, netlist; /* Before it has registers, and after. */
    gfg_netlist prepare;        /* NAME_prepare, if it has outputs. */
    gfg_counts counts;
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

static inline gfg_gate_design *gfg_copy_of_gates(const gfg_gate_design *design) {
    gfg_gate_design *copy = GFG_NEW(design->base.request.core.ctx, gfg_gate_design, 1);
    *copy = *design;
    return copy;
}

#endif
