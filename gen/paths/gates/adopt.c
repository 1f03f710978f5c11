#include "paths/gates/adopt.h"

#include "paths/gates/complete.h"
#include "paths/gates/compose.h"
#include "spec/arithmetic.h"

static gfg_part adopted_part(gfg_part part, const gfg_core *preset, const gfg_derivation *d,
                             const int *inputs) {
    const gfg_sharing s = preset->preset->sharing;
    return gfg_part_for((gfg_role)part.role,
                        part.role == GFG_EVALUATE_A   ? inputs[part.lane * s.terms + part.term]
                        : part.role == GFG_EVALUATE_B ? inputs[s.lanes * s.terms + part.term]
                                                      : d->outputs.at[part.lane]);
}

gfg_design *gfg_adopt_gates(const gfg_design *design, const gfg_core *core, const int *inputs) {
    gfg_gate_design *d = gfg_copy_of_gates(gfg_as_gates(design));
    const gfg_netlist *from = &gfg_as_gates(design)->logic;
    const gfg_derivation *derivation = core->derivation;
    const int n = gfg_core_width(core) / from->fq->bits,
              base = gfg_base_field_of(core)->digits / from->fq->e;
    int *firsts = GFG_NEW(core->ctx, int, derivation->inputs + 1),
        *map = GFG_NEW(core->ctx, int, from->nodes.len);
    for (int v = 0; v < derivation->inputs; v++)
        firsts[v + 1] = firsts[v] + (derivation->equations.at[v].is_base ? base : n);
    gfg_netlist net =
        gfg_netlist_new(from->fq, (const int[GFG_INPUTS]){firsts[derivation->inputs]});
    gfg_set_fabric(&net, from->fabric);
    net.places = from->places;
    for (int v = 1; v < from->nodes.len; v++) {
        gfg_node node = from->nodes.at[v];
        node.x.index = map[node.x.index];
        node.y.index = map[node.y.index];
        node.part = adopted_part(node.part, &design->request.core, derivation, inputs);
        map[v] =
            node.op == GFG_INPUT ? 1 + firsts[inputs[(v - 1) / n]] + (v - 1) % n : net.nodes.len;
        if (node.op == GFG_INPUT)
            net.nodes.at[map[v]] = node;
        else
            GFG_PUSH(core->ctx, net.nodes, node);
    }
    for (int o = 0; o < from->outputs.len; o++)
        GFG_PUSH(core->ctx, net.outputs,
                 (gfg_term){map[from->outputs.at[o].index], from->outputs.at[o].k});
    d->logic = net;
    d->base.request.core = gfg_with_picked_basis(*core, &d->algorithm);
    d->base.cost.products *= gfg_terms_in(&design->request.core);
    return gfg_gates_with_stages(&d->base, design->request.shape.stages);
}
