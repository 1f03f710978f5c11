/* What a LUT computes, and one circuit for all LUTs that compute the same. */
#ifndef GFG_GATES_NETLIST_LUT_H
#define GFG_GATES_NETLIST_LUT_H

#include "gates/netlist/netlist.h"

/* Entry [i][j] is the coefficient of the product of pins i and j, and [i][i] that of pin i alone.
 * Pin i is leaf i of the cell. */
typedef struct {
    gfg_elt k[GFG_MAX_LEAVES][GFG_MAX_LEAVES];
} gfg_lut_function;

/* A coefficient for each pin. */
typedef struct {
    gfg_elt k[GFG_MAX_LEAVES];
} gfg_form;

/* The same as the fewest products of forms, plus one more form. */
typedef struct {
    gfg_lut_function function;
    int pins, products;
    gfg_form linear, factors[GFG_MAX_LEAVES / 2][2];
} gfg_lut;

/* Whether its pins fall into two sides, with each product a form of one times a form of the other.
 * Only an inverter and a formula have others, and they have no gfg_lut. */
bool gfg_is_quadratic(const gfg_netlist *net, const gfg_cell *cell);
gfg_lut gfg_lut_of(const gfg_netlist *net, const gfg_cell *cell);

/* Rebuilds the cells of a packed netlist, so that those with one function, in any order of their
 * pins, have the same nodes in the same order. A pin that cancels is dropped. */
gfg_netlist gfg_unify_luts(const gfg_netlist *net);

#endif
