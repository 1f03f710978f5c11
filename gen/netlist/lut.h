/* What a LUT computes, and one circuit for all LUTs that compute the same. */
#ifndef GFG_NETLIST_LUT_H
#define GFG_NETLIST_LUT_H

#include "netlist/netlist.h"

/* Three pins from each operand give seven forms a side. */
enum { GFG_MAX_LUT_PRODUCTS = 49 };

/* A coefficient for each pin. */
typedef struct {
    gfg_elt k[GFG_MAX_LEAVES];
} gfg_form;

/* A sum of products of forms, plus one more form. Pin i is leaf i of the cell. */
typedef struct {
    uint8_t pins, products;
    gfg_form linear, factors[GFG_MAX_LUT_PRODUCTS][2];
} gfg_lut;

/* The same multiplied out. Entry [i][j] belongs to pins i and j, and [i][i] to pin i alone. */
typedef struct {
    gfg_elt k[GFG_MAX_LEAVES][GFG_MAX_LEAVES];
} gfg_lut_function;

gfg_lut gfg_lut_of(const gfg_netlist *net, const gfg_cell *cell);
gfg_lut_function gfg_lut_expand(const gfg_fq *fq, const gfg_lut *lut);

/* Rebuilds the cells of a packed netlist, so that those with one function, in any order of their
 * pins, have the same nodes in the same order. A pin that cancels is dropped. */
gfg_netlist gfg_unify_luts(const gfg_netlist *net);

#endif
