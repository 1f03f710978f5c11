#include "paths/gates/figures.h"

#include "gates/netlist/late_enable.h"
#include "gates/netlist/pair.h"
#include "gates/netlist/paths.h"
#include "hardware/graph/control.h"
#include "paths/gates/modules.h"

/* The most that synthesis makes of an estimate, in percent. synth_xilinx joins LUTs into wider
 * ones, which repeats logic, and a device counts each cell of a carry chain as a level. */
enum { LUTS_OF_CELLS = 130, DEPTH_OF_CELLS = 125, WITH_WIDE_LUTS_OR_CHAINS = 230 };
/* A register delays about as much as a level. */
enum { REGISTER_DELAY = GFG_LEVEL };

static int percent_of(int estimate, int percent) {
    return (int)GFG_MIN((int64_t)estimate * percent / 100, INT32_MAX);
}

static bool has_wide_luts(const gfg_request *request) {
    return request->device && request->device->adds_in_luts;
}

static gfg_pace in_luts(int inputs) {
    return gfg_in_levels(gfg_device_named(inputs == 4 ? "lut4" : "lut6"));
}

void gfg_set_logic(gfg_gate_design *design, gfg_netlist logic) {
    const gfg_request *request = &design->base.request;
    design->netlist = design->logic = logic;
    if (request->shape.dual_luts)
        gfg_pair_luts(&logic);
    design->cell_q = logic.lut ? 0 : logic.fq->q;
    const gfg_counts *c = &design->counts;
    design->counts = gfg_count(&logic);
    design->base.cost = (gfg_cost){.logic = c->area,
                                   .size = c->area,
                                   .luts = c->rough_luts,
                                   .depth = c->depth,
                                   .most_depth = c->depth,

                                   .prepared_width = design->prepare.outputs.len * logic.fq->bits};
    if (!gfg_is_left_to_synthesis(&logic))
        return;
    const gfg_pace pace = in_luts(logic.fabric);
    const bool has_chains = request->device && logic.fq->p > 3;
    design->base.cost.most_depth = percent_of(
        gfg_levels_of(gfg_netlist_path(&logic, &pace)),
        has_chains || has_wide_luts(request) ? WITH_WIDE_LUTS_OR_CHAINS : DEPTH_OF_CELLS);
}

/* A late enable would read a late b in the first cycle of its step, and not in the last. */
bool gfg_takes_late_enable(const gfg_gate_design *design) {
    const gfg_netlist *net = &design->netlist;
    return !design->shell && net->stages && !net->b_cycle &&
           design->base.claim.face.timing.handshake->has_ready && gfg_enable_is_critical(net);
}

/* If the core is packed, it leans to the high side. */
static int total_luts(const gfg_gate_design *design) {
    const gfg_claim *claim = &design->base.claim;
    if (!design->parts)
        return design->counts.rough_luts + (design->shell ? gfg_serial_luts(design) : 0) +
               gfg_control_luts(&claim->face.timing);
    int luts = 0;
    for (int part = 0; part < claim->parts.len; part++)
        luts += design->parts[part]->base.cost.luts;
    return claim->core.preset->sharing.lanes * luts + gfg_scheduled_luts(design);
}

/* A change of basis lies before a multiplexer, or before the tree of an operand that waits. */
static int serial_path(const gfg_gate_design *design, const gfg_pace *pace) {
    const int step =
        gfg_logic_delay(pace, gfg_serial_levels(design)) + gfg_netlist_path(&design->netlist, pace);
    if (!design->changes)
        return step;
    const int in = gfg_netlist_path(&design->changes[0], pace),
              out = gfg_netlist_path(&design->changes[1], pace);
    const int through =
        design->base.request.shape.holds ? in + step : GFG_MAX(in + gfg_logic_delay(pace, 1), step);
    return GFG_MAX(through, out);
}

static int slowest_path(const gfg_gate_design *design, const gfg_pace *pace);

/* A part without registers ends in the multiplexer before y. */
static int scheduled_path(const gfg_gate_design *design, const gfg_pace *pace) {
    enum { LEVELS_OF_THE_ORDERS = 4 };
    const int multiplexer = design->base.request.lut == 4 ? 2 : 1;
    int longest = gfg_logic_delay(pace, LEVELS_OF_THE_ORDERS);
    for (int k = 0; k < design->base.claim.parts.len; k++) {
        const gfg_gate_design *part = design->parts[k];
        const int own =
            slowest_path(part, pace) +
            gfg_logic_delay(pace, part->base.claim.face.timing.latency ? 0 : multiplexer);
        longest = GFG_MAX(longest, own);
    }
    return longest;
}

static int slowest_path(const gfg_gate_design *design, const gfg_pace *pace) {
    const gfg_netlist *net = &design->netlist;
    const int enabled = gfg_takes_late_enable(design)
                            ? gfg_registers_per_enable(net) * net->fq->bits
                        : design->base.request.is_part && !design->shell ? 0
                        : design->shell ? design->base.cost.flip_flops
                                        : design->counts.flip_flops;
    const int control = gfg_control_path(&design->base.claim.face.timing, pace, enabled),
              data = design->parts   ? scheduled_path(design, pace)
                     : design->shell ? serial_path(design, pace)
                                     : gfg_netlist_path(net, pace);
    return GFG_MAX(control, data);
}

int gfg_lut_depth(const gfg_gate_design *design) {
    const gfg_pace pace = in_luts(design->base.request.lut);
    return gfg_levels_of(slowest_path(design, &pace));
}

void gfg_cost_whole_core(gfg_gate_design *design) {
    const gfg_request *request = &design->base.request;
    const gfg_timing *timing = &design->base.claim.face.timing;
    const gfg_counts *counts = &design->counts;
    gfg_cost *c = &design->base.cost;
    c->luts = request->lut ? total_luts(design) : 0;
    c->most_luts = percent_of(c->luts, !design->netlist.lut && has_wide_luts(request)
                                           ? WITH_WIDE_LUTS_OR_CHAINS
                                       : !design->netlist.lut || design->parts ? LUTS_OF_CELLS
                                                                               : 100);
    c->flip_flops =
        counts->flip_flops + (timing->latency ? gfg_count_flip_flops(gfg_top_module(design)) : 0);
    c->interval = timing->interval;
    c->stage_depth = counts->depth;
    const int levels = request->levels ? GFG_LEVEL * counts->depth
                                       : GFG_LEVEL * c->depth / GFG_MAX(request->shape.stages, 1);
    c->period = GFG_MAX(levels, GFG_LEVEL) + REGISTER_DELAY;
    if (!request->device || !timing->latency)
        return;
    const gfg_pace pace = gfg_pace_on(gfg_chip_for(request->device, 0), c->luts,
                                      design->shell ? c->flip_flops : counts->flip_flops);
    c->khz = gfg_khz_of(&pace, slowest_path(design, &pace));
}
