/* Copies a netlist cell by cell. The caller may change what each cell reads, or build another cell.
 *
 *     gfg_copy copy = gfg_copy_begin(net);
 *     while (gfg_copy_next(&copy))
 *         gfg_copy_cell(&copy);
 *     return gfg_copy_end(&copy);
 */
#ifndef GFG_GATES_NETLIST_COPY_H
#define GFG_GATES_NETLIST_COPY_H

#include "gates/netlist/netlist.h"

typedef struct {
    const gfg_netlist *from;
    gfg_netlist to;
    int *map; /* For each input and each root so far, its node in the copy. */
    /* The cell at hand, and what it will read in the copy. `to.part` is the root's. */
    int root;
    gfg_cell cell;
    int leaves[GFG_MAX_LEAVES];
} gfg_copy;

gfg_copy gfg_copy_begin(const gfg_netlist *from);
/* Steps to the next cell. Returns false after the last. */
bool gfg_copy_next(gfg_copy *copy);
/* Appends the cell at hand, with inner nodes of its own, all in the part `to.part`. */
void gfg_copy_cell(gfg_copy *copy);
/* Adds the outputs. */
gfg_netlist gfg_copy_end(gfg_copy *copy);

#endif
