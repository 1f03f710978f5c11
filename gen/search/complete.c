#include "search/complete.h"

#include "gates/netlist/ease.h"
#include "gates/netlist/late_enable.h"
#include "gates/netlist/lut.h"
#include "gates/netlist/pack.h"
#include "gates/netlist/pair.h"
#include "gates/netlist/pipeline.h"
#include "hardware/stages.h"
#include "search/attempt.h"
#include "search/figures.h"

static void add_stages(gfg_design *design, int stages) {
    gfg_shape *shape = &design->request.shape;
    shape->stages = stages;
    design->netlist = gfg_pipeline(&design->netlist, stages, shape->late_b);
    design->netlist.has_enable = gfg_timing_of(&design->request.core, shape).handshake->go;
}

static int khz_with(const void *unpipelined, int stages) {
    gfg_design design = *(const gfg_design *)unpipelined;
    gfg_ctx *ctx = design.netlist.fq->ctx;
    gfg_progress(ctx, "timing a pipeline of %d stages", stages);
    const uint64_t mark = gfg_mark(ctx);
    add_stages(&design, stages);
    design.counts = gfg_count(&design.netlist);
    if (gfg_takes_late_enable(&design)) {
        gfg_make_enable_late(&design.netlist);
        design.counts = gfg_count(&design.netlist);
    }
    const int khz = gfg_estimated_khz(&design);
    gfg_release(ctx, mark);
    return khz;
}

static void place_registers(gfg_design *design) {
    gfg_request *request = &design->request;
    const gfg_netlist *net = &design->netlist;
    gfg_progress(net->fq->ctx, "placing the registers");
    if (request->levels)
        request->shape.stages = gfg_stages_within(net, request->levels);
    if (request->khz) {
        const int most = gfg_stages_within(net, 0);
        request->shape.stages =
            gfg_stages_to_reach(request->khz, gfg_count(net).latency + 1,
                                GFG_MIN(most, GFG_MAX_STAGES), khz_with, design);
    }
    if (request->shape.stages <= GFG_MAX_STAGES)
        add_stages(design, request->shape.stages);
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

static int logic_cells(const gfg_design *design) {
    return GFG_MAX(design->counts.luts, design->counts.flip_flops);
}

/* Where the flip-flops outnumber the LUTs, they are what fills the device. */
static void ease_registers(gfg_design *design) {
    const gfg_request *request = &design->request;
    const gfg_netlist *net = &design->netlist;
    if (request->objective != GFG_OPTIMIZE_AREA || !net->lut || net->fq->q != 2 ||
        net->shares > 1 || request->shape.dual_luts || request->max_depth ||
        design->counts.flip_flops <= design->counts.luts)
        return;
    gfg_progress(net->fq->ctx, "saving flip-flops");
    gfg_design other = *design;
    other.netlist = gfg_ease_registers(net, GFG_AREA_EFFORT * GFG_MAX(request->effort, 1));
    add_stages(&other, request->shape.stages);
    other.counts = gfg_count(&other.netlist);
    if (logic_cells(&other) < logic_cells(design) && other.counts.depth <= design->counts.depth &&
        (!request->khz ||
         gfg_estimated_khz(&other) >= GFG_MIN(request->khz, gfg_estimated_khz(design))))
        *design = other;
}

void gfg_conclude(gfg_design *design, const gfg_obligation *obligation) {
    const gfg_request *request = &design->request;
    gfg_netlist *net = &design->netlist;
    if (request->shape.stages > GFG_MAX_STAGES)
        gfg_reject(net->fq->ctx, "--levels %d would take %d stages, which is over the limit of %d.",
                   request->levels, request->shape.stages, GFG_MAX_STAGES);
    ease_registers(design);
    design->claim = gfg_claim_of(request->name, &request->core, &request->shape,
                                 (gfg_outcome){net->widths[GFG_PORT_R],
                                               design->prepare.outputs.len * net->fq->bits,
                                               net->fq->q, .b_cycle = net->b_cycle});
    if (gfg_takes_late_enable(design)) {
        gfg_make_enable_late(net);
        design->counts = gfg_count(net);
    }
    gfg_prove_design(design, obligation);
}
