#include "design/complete.h"

#include "netlist/late_enable.h"
#include "netlist/lut.h"
#include "netlist/pack.h"
#include "netlist/pair.h"
#include "netlist/pipeline.h"
#include "shape/stages.h"

static void place_registers(gfg_design *design) {
    gfg_shape *shape = &design->request.shape;
    gfg_progress(design->netlist.fq->ctx, "placing the registers");
    const gfg_counts counts = gfg_count(&design->netlist);
    if (design->request.levels)
        shape->stages =
            gfg_stages_for(counts.stage_depths, counts.latency + 1, design->request.levels);
    if (shape->stages > GFG_MAX_STAGES)
        return;
    design->netlist = gfg_pipeline(&design->netlist, shape->stages, shape->late_b);
    design->netlist.has_enable = gfg_timing_of(&design->request.core, shape).handshake->go;
}

gfg_netlist gfg_finish_luts(const gfg_netlist *net) {
    if (!net->lut)
        return *net;
    const gfg_netlist packed = gfg_pack(net);
    return gfg_unify_luts(&packed);
}

void gfg_complete(gfg_design *design) {
    if (design->netlist.lut)
        design->netlist = gfg_unify_luts(&design->netlist);
    design->prepare = gfg_finish_luts(&design->prepare);
    if (design->request.shape.stages)
        place_registers(design);
    if (design->request.shape.dual_luts)
        gfg_pair_luts(&design->netlist);
    design->counts = gfg_count(&design->netlist);
}

void gfg_conclude(gfg_design *design, const gfg_obligation *obligation) {
    const gfg_request *request = &design->request;
    gfg_netlist *net = &design->netlist;
    if (request->shape.stages > GFG_MAX_STAGES)
        gfg_reject(net->fq->ctx, "--levels %d would take %d stages, which is over the limit of %d.",
                   request->levels, request->shape.stages, GFG_MAX_STAGES);
    design->claim = gfg_claim_of(request->name, &request->core, &request->shape,
                                 (gfg_outcome){net->widths[GFG_PORT_R],
                                               design->prepare.outputs.len * net->fq->bits,
                                               net->fq->q, .b_cycle = net->b_cycle});
    /* A late enable would read a late b in the first cycle of its step, and not in the last. */
    if (net->stages && !net->b_cycle && design->claim.face.timing.handshake->has_ready &&
        gfg_enable_is_critical(net)) {
        gfg_make_enable_late(net);
        design->counts = gfg_count(net);
    }
    gfg_prove_design(design, obligation);
}
