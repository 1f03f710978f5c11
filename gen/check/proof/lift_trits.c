/* Each gate is kept as an exact table over two elements of F_3. When a gate would need more, some
 * of its inputs must be the outputs of a cell: functions of one sum or product of their two. That
 * element then becomes a node. So the cells may be written in any way, and need not be modules. */
#include "check/proof/lift.h"

enum { ENTRIES = 9, ALL = (1 << ENTRIES) - 1 };

/* Bit x + 3 y of `table` is the gate's value. Node 0 stands for none, and comes last. */
typedef struct {
    int nodes[2];
    unsigned table;
} view;

static bool value_at(view v, const int nodes[2], int entry) {
    int own = 0;
    for (int i = 1; i >= 0; i--)
        own = 3 * own + (!v.nodes[i] ? 0 : v.nodes[i] == nodes[0] ? entry % 3 : entry / 3);
    return v.table >> own & 1;
}

/* Drops a node that the table does not depend on. */
static view tidied(view v) {
    for (int i = 1; i >= 0; i--) {
        view smaller = {{v.nodes[1 - i], 0}, 0};
        bool matters = false;
        for (int entry = 0; entry < ENTRIES; entry++) {
            const int kept = i ? entry % 3 : entry / 3;
            const unsigned bit = v.table >> (i ? kept : 3 * kept) & 1;
            matters |= bit != (v.table >> entry & 1);
            smaller.table |= bit * 0111U << kept;
        }
        v = matters || !v.nodes[i] ? v : smaller;
    }
    return v;
}

/* Puts the views over the same two nodes. Returns false if they have more. */
static bool align(view *views, int count) {
    int nodes[2] = {0};
    for (int k = 0; k < 2 * count; k++) {
        const int node = views[k / 2].nodes[k % 2];
        if (!node || node == nodes[0] || node == nodes[1])
            continue;
        if (nodes[1])
            return false;
        nodes[nodes[0] != 0] = node;
    }
    for (int k = 0; k < count; k++) {
        view aligned = {{nodes[0], nodes[1]}, 0};
        for (int entry = 0; entry < ENTRIES; entry++)
            aligned.table |= (unsigned)value_at(views[k], nodes, entry) << entry;
        views[k] = aligned;
    }
    return true;
}

/* The digits of `k` in base 3 are the coefficients of x, y and x y. */
static int polynomial_at(int k, int entry) {
    const int x = entry % 3, y = entry / 3;
    return (k % 3 * x + k / 3 % 3 * y + k / 9 * x * y) % 3;
}

static gfg_term polynomial(gfg_netlist *net, const int nodes[2], int k) {
    const gfg_term x = {nodes[0], nodes[0] != 0}, y = {nodes[1], nodes[1] != 0};
    const gfg_term linear = gfg_add(net, gfg_times(net->fq, (gfg_elt)(k % 3), x),
                                    gfg_times(net->fq, (gfg_elt)(k / 3 % 3), y));
    return gfg_add(net, linear, gfg_mul(net, gfg_times(net->fq, (gfg_elt)(k / 9), x), y));
}

/* The same gate over one node, if it is a function of one polynomial in its two. */
static view collapsed(gfg_netlist *net, view v) {
    for (int k = 1; k < 27 && v.nodes[1]; k++) {
        unsigned high = 0, low = 0; /* The polynomial's values at which the gate is so. */
        for (int entry = 0; entry < ENTRIES; entry++)
            *(v.table >> entry & 1 ? &high : &low) |= 1U << polynomial_at(k, entry);
        if (high & low)
            continue;
        const gfg_term term = polynomial(net, v.nodes, k);
        if (!term.k)
            continue;
        view out = {{term.index, 0}, 0};
        for (int value = 0; value < 3; value++)
            out.table |= (high >> value * term.k % 3 & 1) * 0111U << value;
        return out;
    }
    return v;
}

/* Collapses as few as will do. The inputs of a cell have older nodes than its inner gates. */
static bool bring_together(gfg_netlist *net, view *views, int count) {
    bool tried[3] = {false};
    for (int round = 0; round < count; round++) {
        if (align(views, count))
            return true;
        int oldest = -1;
        for (int k = 0; k < count; k++)
            if (!tried[k] &&
                (oldest < 0 || GFG_MAX(views[k].nodes[0], views[k].nodes[1]) <
                                   GFG_MAX(views[oldest].nodes[0], views[oldest].nodes[1])))
                oldest = k;
        tried[oldest] = true;
        views[oldest] = collapsed(net, views[oldest]);
    }
    return align(views, count);
}

static view view_of(const view *views, gfg_signal signal) {
    const view v = views[signal >> 1];
    return (view){{v.nodes[0], v.nodes[1]}, signal & 1 ? v.table ^ ALL : v.table};
}

/* The element whose low and high wires these are. */
static bool gather(gfg_term *element, gfg_netlist *net, view wires[2]) {
    if (!bring_together(net, wires, 2) || wires[0].table & wires[1].table)
        return false;
    const int constant = (int)((wires[0].table & 1) + 2 * (wires[1].table & 1));
    for (int k = 0; k < 27; k++) {
        bool fits = true;
        for (int entry = 0; entry < ENTRIES; entry++)
            fits &= (unsigned)(constant + polynomial_at(k, entry)) % 3 ==
                    (wires[0].table >> entry & 1) + 2 * (wires[1].table >> entry & 1);
        if (fits) {
            *element =
                gfg_add(net, polynomial(net, wires[0].nodes, k), (gfg_term){0, (gfg_elt)constant});
            return true;
        }
    }
    return false;
}

gfg_obstacle gfg_lift_trits(gfg_lifted *lifted) {
    const gfg_circuit *c = lifted->subject;
    gfg_netlist *net = &lifted->netlist;
    view *views = GFG_NEW(c->ctx, view, c->gates.len);
    for (int g = 1; g < c->gates.len; g++) {
        const gfg_gate *gate = &c->gates.at[g];
        view in[3] = {0};
        for (int i = 0; i < gfg_gate_inputs(gate); i++)
            in[i] = view_of(views, gate->in[i]);
        if (!bring_together(net, in, gfg_gate_inputs(gate)))
            return gfg_obstacle_at(
                c, g,
                "comes from gates that are not an addition or a product of two digits of GF(3)");
        const unsigned x = in[0].table, y = in[1].table;
        in[0].table = gate->kind == GFG_GATE_AND   ? x & y
                      : gate->kind == GFG_GATE_MUX ? (x & y) | (~x & in[2].table)
                                                   : x ^ y;
        if (gate->kind == GFG_GATE_INPUT)
            in[0] = (view){{gfg_input(net, (gfg_port)gate->in[0], gate->in[1] / 2).index, 0},
                           0111U << (1 + gate->in[1] % 2)};
        views[g] = tidied(in[0]);
        gfg_lift_charge(lifted, g);
    }
    const gfg_ints result = c->ports.at[GFG_PORT_C].bits;
    for (int i = 0; i < result.len; i += 2) {
        gfg_term element;
        if (!gather(&element, net,
                    (view[]){view_of(views, result.at[i]), view_of(views, result.at[i + 1])}))
            return gfg_obstacle_at(c, result.at[i] >> 1, "is not part of one whole digit of GF(3)");
        GFG_PUSH(c->ctx, net->outputs, element);
        gfg_lift_charge(lifted, result.at[i] >> 1);
    }
    return (gfg_obstacle){0};
}
