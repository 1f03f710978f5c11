#include "check/proof/split.h"

#include "hardware/min_cut.h"

/* Fewer gates run faster than a table is read. */
enum { LEAST_TAIL = 1500 };
enum { ON_A = 1 << GFG_PORT_A, ON_B = 1 << GFG_PORT_B, ON_BOTH = ON_A | ON_B };

/* Gate g is vertex 2 g + 2, and the next vertex stands for its readers. */
static int vertex_of(int gate) {
    return 2 * gate + 2;
}

/* The fewest gates that part the inputs from the outputs and from the gates that are `late`, as
 * early as can be. */
static gfg_ints narrowest(const gfg_circuit *c, const bool *late) {
    gfg_ints cut = {0};
    GFG_RESERVE(c->ctx, cut, 1);
    const uint64_t mark = gfg_mark(c->ctx);
    gfg_network graph = gfg_network_new(c->ctx);
    while (graph.first.len < vertex_of(c->gates.len))
        gfg_network_vertex(&graph);
    for (int g = 1; g < c->gates.len; g++) {
        const gfg_gate *gate = &c->gates.at[g];
        gfg_network_arc(&graph, vertex_of(g), vertex_of(g) + 1, 1);
        if (gate->kind == GFG_GATE_INPUT)
            gfg_network_arc(&graph, GFG_SOURCE, vertex_of(g), GFG_UNCUTTABLE);
        else if (late[g])
            gfg_network_arc(&graph, vertex_of(g), GFG_SINK, GFG_UNCUTTABLE);
        for (int i = 0; i < gfg_gate_inputs(gate); i++) {
            gfg_network_arc(&graph, vertex_of(gate->in[i] >> 1) + 1, vertex_of(g), GFG_UNCUTTABLE);
            gfg_network_arc(&graph, vertex_of(g), vertex_of(gate->in[i] >> 1), GFG_UNCUTTABLE);
        }
    }
    const gfg_ints outputs = gfg_roots(c, false);
    for (int i = 0; i < outputs.len; i++)
        gfg_network_arc(&graph, vertex_of(outputs.at[i] >> 1) + 1, GFG_SINK, GFG_UNCUTTABLE);
    const bool *early = gfg_min_cut(&graph);
    for (int g = 1; g < c->gates.len; g++)
        if (early[vertex_of(g)] && !early[vertex_of(g) + 1])
            GFG_PUSH(c->ctx, cut, 2 * g);
    gfg_release(c->ctx, mark);
    return cut;
}

/* The earliest few wires that all paths pass, if much comes after them. Otherwise none. */
static gfg_ints waist_of(const gfg_circuit *c) {
    gfg_ints waist = {0};
    bool *late = GFG_NEW(c->ctx, bool, c->gates.len);
    const int inputs = c->ports.at[GFG_PORT_A].bits.len + c->ports.at[GFG_PORT_B].bits.len;
    for (bool moved = c->gates.len > LEAST_TAIL && inputs > GFG_MAX_WAIST; moved;) {
        const gfg_ints cut = narrowest(c, late);
        if (cut.len > GFG_MAX_WAIST)
            break;
        waist = cut;
        moved = false;
        for (int i = 0; i < cut.len; i++)
            moved |= late[cut.at[i] >> 1] = gfg_gate_of(c, cut.at[i])->kind != GFG_GATE_INPUT;
    }
    return c->gates.len - gfg_cone(c, waist, false).len > LEAST_TAIL ? waist : (gfg_ints){0};
}

/* What lies between some lists of signals and the outputs, with a port for each list. */
static gfg_circuit *between(const gfg_circuit *c, const gfg_ints *inputs, int ports,
                            gfg_ints outputs) {
    gfg_rebuilder r = gfg_rebuilder_new(c, gfg_cone(c, outputs, false));
    for (int p = 0; p < ports; p++) {
        const gfg_ints bits = gfg_circuit_port_add(r.to, "", inputs[p].len, false);
        for (int i = 0; i < inputs[p].len; i++)
            r.map[inputs[p].at[i] >> 1] = bits.at[i];
    }
    int kept = 0;
    for (int i = 0; i < r.order.len; i++)
        if (!r.map[r.order.at[i]])
            r.order.at[kept++] = r.order.at[i];
    r.order.len = kept;
    gfg_rebuild(&r);
    const gfg_ints bits = gfg_circuit_port_add(r.to, "", outputs.len, true);
    for (int i = 0; i < outputs.len; i++)
        bits.at[i] = gfg_rebuilt(&r, outputs.at[i]);
    return gfg_pruned(r.to);
}

/* The gates of one operand that the middle reads. */
static void find_frontiers(gfg_ints frontiers[GFG_FACTORS], const gfg_circuit *c, gfg_ints roots) {
    const gfg_ints order = gfg_cone(c, roots, false);
    uint8_t *reads = GFG_NEW(c->ctx, uint8_t, c->gates.len);
    bool *is_read = GFG_NEW(c->ctx, bool, c->gates.len);
    for (int k = 0; k < order.len; k++) {
        const int g = order.at[k];
        const gfg_gate *gate = &c->gates.at[g];
        reads[g] = (uint8_t)(gate->kind == GFG_GATE_INPUT ? 1 << gate->in[0] : 0);
        for (int i = 0; i < gfg_gate_inputs(gate); i++)
            reads[g] |= reads[gate->in[i] >> 1];
        for (int i = 0; i < gfg_gate_inputs(gate) && reads[g] == ON_BOTH; i++)
            is_read[gate->in[i] >> 1] = true;
    }
    for (int i = 0; i < roots.len; i++)
        is_read[roots.at[i] >> 1] = true;
    for (int g = 0; g < c->gates.len; g++)
        if (is_read[g] && (reads[g] == ON_A || reads[g] == ON_B))
            GFG_PUSH(c->ctx, frontiers[reads[g] == ON_B], 2 * g);
}

gfg_split gfg_split_subject(const gfg_circuit *two_valued) {
    const gfg_ints result = two_valued->ports.at[GFG_PORT_C].bits, waist = waist_of(two_valued),
                   roots = waist.len ? waist : result;
    gfg_ints frontiers[GFG_FACTORS] = {{0}};
    find_frontiers(frontiers, two_valued, roots);
    gfg_split split = {.middle = between(two_valued, frontiers, GFG_FACTORS, roots),
                       .tail = waist.len ? between(two_valued, &waist, 1, result) : NULL};
    for (int port = 0; port < GFG_FACTORS; port++)
        split.sides[port] =
            between(two_valued, &two_valued->ports.at[port].bits, 1, frontiers[port]);
    return split;
}
