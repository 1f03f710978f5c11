/* The linear maps of a field on tables, from FLINT. A vector has its elements in the order of a
 * port. */
#ifndef GFG_SPEC_WIRE_MAPS_H
#define GFG_SPEC_WIRE_MAPS_H

#include "spec/core.h"

typedef struct {
    gfg_core core;
    gfg_fq *fq;
    int n, base_length;
    gfg_mat to_field, from_field; /* Both are empty for the identity. */
    /* From the base field, and back. The second reads the first coordinates that can tell. */
    gfg_mat embed, project;
} gfg_wire_maps;

gfg_wire_maps gfg_wire_maps_of(gfg_core core);
gfg_elt *gfg_vector_of_wires(const gfg_wire_maps *m, const uint8_t *wires);

static inline int gfg_vector_length(const gfg_wire_maps *m, bool is_base) {
    return is_base ? m->base_length : m->n;
}

/* x -> k x^(p^twist), for a twist that is a power of q. */
gfg_mat gfg_map_by_vector(const gfg_wire_maps *m, const gfg_elt *k, int twist, bool from_base,
                          bool to_base);
/* The same for a term of the core's derivation. It is empty for the identity. */
gfg_mat gfg_map_by_constant(const gfg_wire_maps *m, int k, int twist, bool from_base, bool to_base);
/* An equation's constant, in its own length. */
gfg_mat gfg_constant_column(const gfg_wire_maps *m, const gfg_equation *e);

#endif
