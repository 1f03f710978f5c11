#include "paths/gates/complete.h"

#include "gates/netlist/ease.h"
#include "gates/netlist/late_enable.h"
#include "gates/netlist/lut.h"
#include "gates/netlist/pack.h"
#include "gates/netlist/pair.h"
#include "gates/netlist/pipeline.h"
#include "paths/gates/attempt.h"
#include "paths/gates/figures.h"
#include "search/contest.h"

/* Easing saves at most about so many percent of the cells. */
enum { MOST_EASED = 10 };

gfg_netlist gfg_finish_luts(const gfg_netlist *net) {
    if (!net->lut)
        return *net;
    const gfg_netlist packed = gfg_pack(net);
    return gfg_unify_luts(&packed);
}

int gfg_gate_stages_for(const gfg_design *logic, int levels) {
    return gfg_stages_within(&gfg_as_gates(logic)->logic, levels);
}

/* Each value on each port gets one. */
static void count_changes_of_basis(gfg_gate_design *d) {
    for (gfg_port port = 0; port < GFG_PORTS; port++) {
        const gfg_counts counts = gfg_count(&d->changes[port == GFG_PORT_C]);
        gfg_add_counts(&d->counts, &counts, gfg_values_on(&d->base.request.core, port));
        d->base.cost.most_depth = GFG_MAX(d->base.cost.most_depth, counts.depth);
    }
}

gfg_design *gfg_gates_with_stages(const gfg_design *logic, int stages) {
    gfg_gate_design *d = gfg_copy_of_gates(gfg_as_gates(logic));
    gfg_request *request = &d->base.request;
    gfg_netlist *net = &d->netlist;
    request->shape.stages = stages;
    *net = stages ? gfg_pipeline(&d->logic, stages, request->shape.late_b) : d->logic;
    if (request->shape.dual_luts)
        gfg_pair_luts(net);
    d->base.claim = gfg_claim_of(request->name, &request->core, &request->shape,
                                 (gfg_outcome){net->widths[GFG_PORT_R], d->base.cost.prepared_width,
                                               net->fq->q, .b_cycle = net->b_cycle});
    net->has_enable = stages && d->base.claim.face.timing.handshake->go;
    d->counts = gfg_count(net);
    d->base.cost.size = d->counts.area;
    if (gfg_takes_late_enable(d)) {
        gfg_make_enable_late(net);
        d->counts = gfg_count(net);
    }
    if (d->changes)
        count_changes_of_basis(d);
    gfg_cost_whole_core(d);
    return &d->base;
}

gfg_design *gfg_complete(const gfg_gate_design *logic, const gfg_goal *goal) {
    gfg_gate_design own = *logic;
    if (own.logic.lut)
        own.logic = gfg_unify_luts(&logic->logic);
    return gfg_pipelined(&own.base, goal);
}

/* Where the flip-flops outnumber the LUTs, they are what fills the device. */
static gfg_design *eased(const gfg_search *search, gfg_design *whole) {
    const gfg_request *request = &search->request;
    gfg_gate_design other = *gfg_as_gates(whole);
    const int stages = whole->request.shape.stages;
    if (request->objective != GFG_OPTIMIZE_AREA || !other.logic.lut || other.logic.fq->q != 2 ||
        other.logic.shares > 1 || request->shape.dual_luts || request->bounds.depth ||
        whole->cost.flip_flops <= whole->cost.logic || whole->cost.stages > GFG_MAX_STAGES)
        return whole;
    const gfg_netlist placed = gfg_pipeline(&other.logic, stages, request->shape.late_b);
    const gfg_counts before = gfg_count(&placed);
    if (before.flip_flops <= before.luts)
        return whole;
    gfg_progress(request->core.ctx, "saving flip-flops");
    other.logic = gfg_ease_registers(&placed, GFG_AREA_EFFORT * GFG_MAX(request->effort, 1));
    gfg_design *after = gfg_gates_with_stages(&other.base, stages);
    const gfg_goal fewer_cells = {{GFG_BY_CELLS},
                                  .bounds = {{GFG_BY_STAGE_DEPTH, whole->cost.stage_depth}}};
    return gfg_beats(&fewer_cells, &after->cost, &whole->cost) ? after : whole;
}

void gfg_enter_gates(gfg_search *search, gfg_designs wholes) {
    const bool is_bounded = search->request.bounds.khz || search->request.bounds.luts;
    const gfg_design *best = gfg_best_of(wholes, &search->goal);
    for (int i = 0; i < wholes.len; i++) {
        gfg_design *whole = wholes.at[i];
        if (is_bounded)
            gfg_enter(search, whole);
        if (!is_bounded || gfg_is_close(&search->goal, &whole->cost, &best->cost, MOST_EASED))
            gfg_enter(search, eased(search, whole));
    }
}
