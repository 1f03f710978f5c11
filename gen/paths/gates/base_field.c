#include "paths/gates/base_field.h"

#include "check/proof/proof.h"
#include "gates/netlist/instance.h"
#include "paths/gates/design.h"
#include "search/search.h"

enum { EFFORT = 10 };

static gfg_netlist adder(gfg_fq *prime, int e) {
    gfg_netlist net = gfg_netlist_new(prime, (const int[GFG_INPUTS]){e, e});
    for (int i = 0; i < e; i++)
        gfg_output(&net,
                   gfg_add(&net, gfg_input(&net, GFG_PORT_A, i), gfg_input(&net, GFG_PORT_B, i)));
    return net;
}

/* F_q is itself a field that gfgen builds. Its products are few, so the plainest way serves. */
static gfg_netlist multiplier(gfg_poly modulus, gfg_objective objective) {
    const gfg_field field = {modulus.fq, gfg_poly_degree(modulus), .modulus = modulus};
    const gfg_request request = {
        .core = gfg_plain_core(field), .construction = &gfg_schoolbook, .objective = objective};
    const gfg_search search = gfg_search_for(&request, gfg_gates_alone);
    return gfg_as_gates(gfg_conclude(&search, gfg_gates_alone))->netlist;
}

static gfg_netlist scaler(gfg_poly modulus, gfg_elt k, gfg_objective objective) {
    gfg_fq *prime = modulus.fq;
    const int e = gfg_poly_degree(modulus);
    const gfg_mat times = gfg_mat_times(gfg_poly_numbered(prime, k), modulus);
    gfg_netlist net = gfg_netlist_new(prime, (const int[GFG_INPUTS]){e});
    const gfg_term *outputs = gfg_apply_matrix(&net, times, gfg_port_inputs(&net, GFG_PORT_A),
                                               &(gfg_tuning){objective, .effort = EFFORT});
    for (int i = 0; i < e; i++)
        gfg_output(&net, outputs[i]);
    gfg_prune(&net);
    gfg_core core = gfg_plain_core((gfg_field){prime, e, .modulus = modulus});
    uint8_t *wires = GFG_NEW(prime->ctx, uint8_t, gfg_core_width(&core));
    gfg_values_to_wires(wires, prime, gfg_layout_of(&core, GFG_PORT_A),
                        gfg_mat_columns(times, 0, 1).at);
    core = gfg_core_with(core, gfg_one_term_of((gfg_preset){&gfg_scale, .constant = wires}));
    const gfg_obligation obligation = gfg_obligation_of(&core);
    GFG_ASSERT(prime->ctx, gfg_prove(&net, &core, &obligation).verdict == GFG_PROVED);
    return net;
}

gfg_netlist gfg_base_circuit(gfg_fq *fq, gfg_op op, gfg_elt k, gfg_objective objective) {
    gfg_fq *prime = gfg_fq_get(fq->ctx, fq->p);
    const gfg_poly modulus = gfg_poly_from(prime, fq->modulus, fq->e + 1);
    objective = objective == GFG_OPTIMIZE_DEPTH ? objective : GFG_OPTIMIZE_AREA;
    return op == GFG_ADD   ? adder(prime, fq->e)
           : op == GFG_MUL ? multiplier(modulus, objective)
                           : scaler(modulus, k, objective);
}

static int gates_of_cell(gfg_fq *fq, gfg_op op, gfg_elt k, gfg_objective objective) {
    if (fq->e == 1)
        return fq->p == 2 ? 1 : op == GFG_ADD ? GFG_F3_ADD_GATES : GFG_F3_MUL_GATES;
    const gfg_netlist cell = gfg_base_circuit(fq, op, k, objective);
    return gfg_count_gates(&cell, objective);
}

int gfg_count_gates(const gfg_netlist *net, gfg_objective objective) {
    gfg_fq *fq = net->fq;
    if (fq->p > 3)
        return 0;
    const gfg_counts counts = gfg_count(net);
    int scalings[GFG_MAX_Q] = {0};
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++)
        scalings[net->nodes.at[v].x.k] += net->nodes.at[v].op == GFG_SCALE;
    int gates = counts.additions * gates_of_cell(fq, GFG_ADD, 0, objective) +
                counts.products * gates_of_cell(fq, GFG_MUL, 0, objective);
    for (int k = 0; k < fq->q; k++)
        if (scalings[k])
            gates += scalings[k] * gates_of_cell(fq, GFG_SCALE, (gfg_elt)k, objective);
    return gates;
}
