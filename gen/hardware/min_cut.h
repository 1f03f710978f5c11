/* Minimum cuts, by Dinic's method. */
#ifndef GFG_HARDWARE_MIN_CUT_H
#define GFG_HARDWARE_MIN_CUT_H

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
} gfg_network;

gfg_network gfg_network_new(gfg_ctx *ctx);
int gfg_network_vertex(gfg_network *graph);
void gfg_network_arc(gfg_network *graph, int from, int to, int capacity);
/* Whether each vertex is on the source's side. Of all minimum cuts, this has the smallest such
 * side, so it has every symmetry that the graph has. */
bool *gfg_min_cut(gfg_network *graph);

#endif
