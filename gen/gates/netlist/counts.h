/* The figures of a netlist. */
#ifndef GFG_GATES_NETLIST_COUNTS_H
#define GFG_GATES_NETLIST_COUNTS_H

#include "gates/netlist/cell_cost.h"

enum { GFG_FLIP_FLOP_GATES = 2 };

typedef struct {
    int products, additions, scalings;
    int step_additions[GFG_STEP_COUNT];
    int luts;       /* 0 unless the netlist is packed. */
    int rough_luts; /* The same if it is, an estimate if it is left to synthesis, and 0 for gates.
                     */
    int flip_flops; /* In the data path. */
    int gate_depth; /* The longest run of operations between registers. */
    int depth;      /* The same in cells, which are LUTs if the netlist is packed. */
    int latency;
    int stage_depths[GFG_MAX_STAGES + 1];
    /* What --optimize area minimizes: `rough_luts` with a flip-flop as half of one, or else
     * two-input gates with a flip-flop as two. The gates are exact for q = 2, and otherwise an
     * estimate. */
    int64_t area;
} gfg_counts;

gfg_counts gfg_count(const gfg_netlist *net);
/* Adds the sizes of so many copies of a netlist that lies between other registers. */
void gfg_add_counts(gfg_counts *sum, const gfg_counts *part, int copies);

#endif
