#include "design/complete.h"

#include "netlist/late_enable.h"
#include "netlist/lut.h"
#include "netlist/pack.h"
#include "netlist/pipeline.h"

static void place_registers(gfg_design *design) {
    gfg_timing *timing = &design->request.core.timing;
    gfg_progress(design->netlist.fq->ctx, "placing the registers");
    if (design->request.levels)
        timing->stages = gfg_stages_for(&design->netlist, design->request.levels);
    if (timing->stages > GFG_MAX_STAGES)
        return;
    design->netlist = gfg_pipeline(&design->netlist, timing->stages);
    design->netlist.has_enable = timing->handshake->enable;
}

void gfg_complete(gfg_design *design) {
    if (design->netlist.lut)
        design->netlist = gfg_unify_luts(&design->netlist);
    if (design->prepare.lut) {
        const gfg_netlist packed = gfg_pack(&design->prepare);
        design->prepare = gfg_unify_luts(&packed);
    }
    if (design->request.core.timing.stages)
        place_registers(design);
    design->counts = gfg_count(&design->netlist);
}

void gfg_settle_timing(gfg_design *design) {
    const gfg_timing *timing = &design->request.core.timing;
    if (timing->stages > GFG_MAX_STAGES)
        gfg_reject(design->netlist.fq->ctx,
                   "--levels %d would take %d stages, which is over the limit of %d.",
                   design->request.levels, timing->stages, GFG_MAX_STAGES);
    if (timing->stages && timing->handshake == &gfg_stream &&
        gfg_enable_is_critical(&design->netlist)) {
        gfg_make_enable_late(&design->netlist);
        design->counts = gfg_count(&design->netlist);
    }
}

void gfg_require_proof(gfg_ctx *ctx, bool proved) {
    if (!proved)
        gfg_fail(ctx, "internal error: the circuit failed its proof, so nothing was "
                      "written.\nPlease report the command that you ran.");
}
