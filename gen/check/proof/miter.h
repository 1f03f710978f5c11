/* The state of check/proof/layers.h: one netlist that holds both a circuit and its derivation. */
#ifndef GFG_CHECK_PROOF_MITER_H
#define GFG_CHECK_PROOF_MITER_H

#include "check/proof/finding.h"
#include "check/proof/samples.h"
#include "spec/wire_maps.h"

typedef enum { GFG_UNREAD, GFG_READ_WHOLE, GFG_READ_LINEAR } gfg_read_state;

/* A node of the circuit. Its `whole` has degree two in the variables, and goes back to the products
 * of this layer. Where it is a sum of variables, `linear` says which. Both have the node's value.
 */
typedef struct {
    gfg_term whole, linear;
    gfg_likeness likeness; /* Of the first. */
    uint8_t state;
    bool is_cut; /* It has variables of its own. */
    int layer;   /* In which it last changed. */
} gfg_read_node;

typedef struct {
    gfg_ctx *ctx;
    const gfg_netlist *circuit;
    const gfg_derivation *d;
    gfg_wire_maps maps;
    /* Its inputs are the variables: n for each equation that is not linear. Its outputs must be 0.
     */
    gfg_netlist net;
    gfg_ints blamed; /* For each of those, a node of the circuit. */
    gfg_sampled samples;
    gfg_read_node *nodes;
    gfg_term **whole, **linear; /* For each equation, as for a node. */
    gfg_table inverters;        /* Those that are proved. */
    /* If not NULL, for each variable what it stands for less itself. See gfg_miter_product. */
    gfg_term *gaps;
    GFG_VEC(gfg_elt *) factors; /* For each linear node so far, of node 0 and of each variable. */
} gfg_miter;

static inline gfg_likeness gfg_likeness_in(gfg_miter *m, gfg_term signal) {
    gfg_sample_gates(&m->samples, &m->net);
    return gfg_likeness_of(m->net.fq, &m->samples, signal);
}

static inline void gfg_require_equal(gfg_miter *m, gfg_term x, gfg_term y, int node) {
    const gfg_term difference = gfg_add(&m->net, x, gfg_times(m->net.fq, m->net.fq->neg[1], y));
    if (!difference.k)
        return;
    gfg_output(&m->net, difference);
    GFG_PUSH(m->ctx, m->blamed, node);
}

/* equation_sums.c */
/* Of two linear values. With `gaps`, no variable of a product is left in its linear part. So x x
 * over F_2 is what x stands for, as in a circuit that has no gate for that product. */
gfg_term gfg_miter_product(gfg_miter *m, gfg_term x, gfg_term y);
/* The matrix times the signals. An empty one is the identity. */
gfg_term *gfg_mapped_signals(gfg_netlist *net, gfg_mat map, gfg_term *signals);
/* The equation on these values of its terms, and on the linear values of its factors. */
gfg_term *gfg_equation_signals(gfg_miter *m, const gfg_equation *e, gfg_term *const *values);

/* inverse_layer.c: finds the nodes that are sums of the inverse's coordinates, and proves them so.
 */
gfg_proof gfg_cut_inverse(gfg_miter *m, int equation, int layer);

#endif
