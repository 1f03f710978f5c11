/* Minimum cuts, by Dinic's method. */
#ifndef GFG_NETLIST_MIN_CUT_H
#define GFG_NETLIST_MIN_CUT_H

#include "base/context.h"

enum { GFG_SOURCE, GFG_SINK, GFG_UNCUTTABLE = 1 << 30 };

/* Arcs 2 i and 2 i + 1 are each other's reverse. */
typedef struct {
    int to, next, room;
} gfg_arc;

typedef struct {
    gfg_ctx *ctx;
    gfg_ints first; /* Each vertex's latest arc, or -1. */
    GFG_VEC(gfg_arc) arcs;
} gfg_graph;

gfg_graph gfg_graph_new(gfg_ctx *ctx);
int gfg_graph_vertex(gfg_graph *graph);
void gfg_graph_arc(gfg_graph *graph, int from, int to, int capacity);
/* Whether each vertex is on the source's side. Of all minimum cuts, this has the smallest such
 * side, so it has every symmetry that the graph has. */
bool *gfg_min_cut(gfg_graph *graph);

#endif
