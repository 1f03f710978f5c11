/* The state of paths/gates/compose.h, for the files that build each kind of equation. */
#ifndef GFG_PATHS_GATES_COMPOSER_H
#define GFG_PATHS_GATES_COMPOSER_H

#include "paths/gates/design.h"
#include "spec/wire_maps.h"

typedef struct {
    gfg_term *signals; /* NULL until it is built. */
    int level;         /* About the cells on its longest path. */
    bool is_wanted;    /* Something reads it outside its own group. */
    /* An inverter takes in a map before it that nothing else reads, and one after it. */
    bool joins_inverter;
    int after; /* For an inverse, the equation of the second, or 0. */
} gfg_composed;

typedef struct {
    gfg_ctx *ctx;
    const gfg_gate_design *design;
    const gfg_derivation *d;
    const gfg_tuning *tuning;
    gfg_wire_maps maps;
    gfg_netlist net;
    gfg_composed *values;
    /* For each kind of sum of products; and for each factor on each side. */
    gfg_table head_index, form_index;
    GFG_VEC(gfg_lowered) heads;
    GFG_VEC(const gfg_term *) forms;
} gfg_composer;

static inline int gfg_length_in(const gfg_composer *c, int equation) {
    return gfg_vector_length(&c->maps, c->d->equations.at[equation].is_base);
}

/* No node is shared with an earlier part, where it may lie inside a cell. */
static inline void gfg_begin_part(gfg_composer *c, gfg_role role, int equation) {
    c->net.part = gfg_part_for(role, equation);
    c->net.known = gfg_table_new(c->ctx);
}

/* compose_maps.c */
/* The members of one group, in their order. */
void gfg_compose_linear(gfg_composer *c, const int *members, int count);
/* Sets `joins_inverter` and `after`. */
void gfg_join_inverters(const gfg_composer *c);
void gfg_compose_inverse(gfg_composer *c, int v);
/* No cell may take in a node of this value, since the proof looks for those. */
void gfg_keep_value(gfg_composer *c, int v, int first);

/* compose_products.c */
void gfg_compose_products(gfg_composer *c, int v);

#endif
