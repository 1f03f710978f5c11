/* What a cell of a netlist takes on its target.
 *
 * A packed cell is one level of LUTs. One of a larger field is left to synthesis, and its size and
 * depth are estimates, which were fitted to Yosys's. Their depths are in *units*, since several
 * small cells share a level. */
#ifndef GFG_GATES_NETLIST_CELL_COST_H
#define GFG_GATES_NETLIST_CELL_COST_H

#include "gates/netlist/netlist.h"

/* The gates of rtl_templates/add_f3.v and mul_f3.v. */
enum { GFG_F3_ADD_GATES = 6, GFG_F3_MUL_GATES = 6 };

typedef struct {
    int size; /* In hundredths of a LUT, or else in gates. */
    int units;
} gfg_cell_cost;

typedef struct {
    gfg_cell_cost of[GFG_REGISTER]; /* By the operation of its root. */
    int units_in_ten_levels;
} gfg_cell_costs;

gfg_cell_costs gfg_cell_costs_of(const gfg_netlist *net);

/* In levels. */
int gfg_deepest_cell(const gfg_netlist *net);

static inline bool gfg_is_left_to_synthesis(const gfg_netlist *net) {
    return net->fabric && !net->lut;
}

#endif
