#include "hardware/min_cut.h"

gfg_network gfg_network_new(gfg_ctx *ctx) {
    gfg_network graph = {.ctx = ctx};
    gfg_network_vertex(&graph);
    gfg_network_vertex(&graph);
    return graph;
}

int gfg_network_vertex(gfg_network *graph) {
    GFG_PUSH(graph->ctx, graph->first, -1);
    return graph->first.len - 1;
}

void gfg_network_arc(gfg_network *graph, int from, int to, int capacity) {
    if (from == to || from == GFG_SINK || to == GFG_SOURCE)
        return;
    GFG_PUSH(graph->ctx, graph->arcs, (gfg_arc){to, graph->first.at[from], capacity});
    graph->first.at[from] = graph->arcs.len - 1;
    GFG_PUSH(graph->ctx, graph->arcs, (gfg_arc){from, graph->first.at[to], 0});
    graph->first.at[to] = graph->arcs.len - 1;
}

/* Distances from the source in the residual graph, or -1. Paths do not continue through the sink.
 */
static void measure(const gfg_network *graph, int *distance, int *queue) {
    for (int v = 0; v < graph->first.len; v++)
        distance[v] = -1;
    distance[queue[0] = GFG_SOURCE] = 0;
    for (int head = 0, tail = 1; head < tail; head++)
        for (int a = graph->first.at[queue[head]]; a >= 0 && queue[head] != GFG_SINK;
             a = graph->arcs.at[a].next) {
            const gfg_arc *arc = &graph->arcs.at[a];
            if (arc->room > 0 && distance[arc->to] < 0)
                distance[queue[tail++] = arc->to] = distance[queue[head]] + 1;
        }
}

/* Saturates the layered graph. The sink counts as next to every layer, which saves many phases. */
static void push_flow(gfg_network *graph, const int *distance, int *next, int *path) {
    gfg_arc *arcs = graph->arcs.at;
    for (int v = 0; v < graph->first.len; v++)
        next[v] = graph->first.at[v];
    for (int length = 0;;) {
        const int v = length ? arcs[path[length - 1]].to : GFG_SOURCE;
        if (v == GFG_SINK) {
            int amount = GFG_UNCUTTABLE;
            for (int i = 0; i < length; i++)
                amount = GFG_MIN(amount, arcs[path[i]].room);
            for (; length > 0; length--) {
                arcs[path[length - 1]].room -= amount;
                arcs[path[length - 1] ^ 1].room += amount;
            }
        } else if (next[v] < 0) {
            if (length-- == 0)
                return;
            next[arcs[path[length] ^ 1].to] = arcs[path[length]].next;
        } else if (arcs[next[v]].room > 0 &&
                   (arcs[next[v]].to == GFG_SINK || distance[arcs[next[v]].to] == distance[v] + 1))
            path[length++] = next[v];
        else
            next[v] = arcs[next[v]].next;
    }
}

bool *gfg_min_cut(gfg_network *graph) {
    const int count = graph->first.len;
    int *distance = GFG_NEW(graph->ctx, int, count), *next = GFG_NEW(graph->ctx, int, count);
    int *work = GFG_NEW(graph->ctx, int, count);
    for (measure(graph, distance, work); distance[GFG_SINK] >= 0; measure(graph, distance, work)) {
        gfg_poll(graph->ctx);
        push_flow(graph, distance, next, work);
    }
    bool *reached = GFG_NEW(graph->ctx, bool, count);
    for (int v = 0; v < count; v++)
        reached[v] = distance[v] >= 0;
    return reached;
}
