/* The figures of a netlist. */
#ifndef GFG_NETLIST_COUNTS_H
#define GFG_NETLIST_COUNTS_H

#include "netlist/netlist.h"

/* The gates of rtl_templates/add_f3.v and mul_f3.v. */
enum { GFG_F3_ADD_GATES = 7, GFG_F3_MUL_GATES = 6 };

typedef struct {
    int products, additions, scalings;
    int step_additions[GFG_STEP_COUNT];
    int luts;       /* 0 unless the netlist is packed. */
    int flip_flops; /* In the data path. */
    int gate_depth; /* The longest run of operations between registers. */
    int depth;      /* The same in cells, which are LUTs if the netlist is packed. */
    int latency;
    int stage_depths[GFG_MAX_STAGES + 1];
    /* What --optimize area minimizes: LUTs, or else two-input gates, with a flip-flop as two. Exact
     * for q = 2, and an estimate of the cells' sizes otherwise. */
    int64_t area;
} gfg_counts;

gfg_counts gfg_count(const gfg_netlist *net);
/* Adds the sizes of so many copies of a netlist that lies between other registers. */
void gfg_add_counts(gfg_counts *sum, const gfg_counts *part, int copies);

#endif
