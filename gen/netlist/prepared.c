#include "netlist/prepared.h"

/* Appends the gates of `from`. `map` holds the signal for each of its inputs, and gets the rest. */
static void append(gfg_netlist *to, const gfg_netlist *from, gfg_term *map) {
    for (int v = gfg_first_gate(from); v < from->nodes.len; v++) {
        gfg_node node = from->nodes.at[v];
        node.x = gfg_times(to->fq, node.x.k, map[node.x.index]);
        node.y = gfg_times(to->fq, node.y.k, map[node.y.index]);
        map[v] = (gfg_term){to->nodes.len, 1};
        GFG_PUSH(to->fq->ctx, to->nodes, node);
    }
}

gfg_netlist gfg_behind_prepare(const gfg_netlist *core, const gfg_netlist *prepare) {
    gfg_fq *fq = core->fq;
    const int length = prepare->outputs.len, terms = core->widths[GFG_PORT_B] / length,
              n = prepare->widths[GFG_PORT_B];
    gfg_netlist out = gfg_netlist_new(
        fq, (const int[GFG_INPUTS]){core->widths[GFG_PORT_A], terms * n, core->widths[GFG_PORT_D]});
    gfg_term *map = GFG_NEW(fq->ctx, gfg_term, core->nodes.len),
             *own = GFG_NEW(fq->ctx, gfg_term, prepare->nodes.len);
    for (int port = 0; port < GFG_INPUTS; port++)
        for (int i = 0; port != GFG_PORT_B && i < core->widths[port]; i++)
            map[gfg_input(core, (gfg_port)port, i).index] = gfg_input(&out, (gfg_port)port, i);
    for (int term = 0; term < terms; term++) {
        for (int i = 0; i < n; i++)
            own[gfg_input(prepare, GFG_PORT_B, i).index] =
                gfg_input(&out, GFG_PORT_B, term * n + i);
        append(&out, prepare, own);
        for (int i = 0; i < length; i++)
            map[gfg_input(core, GFG_PORT_B, term * length + i).index] =
                gfg_times(fq, prepare->outputs.at[i].k, own[prepare->outputs.at[i].index]);
    }
    append(&out, core, map);
    for (int o = 0; o < core->outputs.len; o++)
        GFG_PUSH(fq->ctx, out.outputs,
                 gfg_times(fq, core->outputs.at[o].k, map[core->outputs.at[o].index]));
    return out;
}
