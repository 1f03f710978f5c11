#include "design/complete.h"

#include "netlist/late_enable.h"
#include "netlist/lut.h"
#include "netlist/pack.h"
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
    design->netlist = gfg_pipeline(&design->netlist, shape->stages);
    design->netlist.has_enable = gfg_timing_of(&design->request.core, shape).handshake->go;
}

void gfg_complete(gfg_design *design) {
    if (design->netlist.lut)
        design->netlist = gfg_unify_luts(&design->netlist);
    if (design->prepare.lut) {
        const gfg_netlist packed = gfg_pack(&design->prepare);
        design->prepare = gfg_unify_luts(&packed);
    }
    if (design->request.shape.stages)
        place_registers(design);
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
                                               .cell_q = net->fq->q});
    if (net->stages && design->claim.face.timing.handshake->has_ready &&
        gfg_enable_is_critical(net)) {
        gfg_make_enable_late(net);
        design->counts = gfg_count(net);
    }
    gfg_prove_design(design, obligation);
}
