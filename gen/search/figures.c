#include "search/figures.h"

#include "gates/netlist/late_enable.h"
#include "gates/netlist/paths.h"
#include "hardware/graph/control.h"
#include "search/modules.h"

static gfg_timing timing_of(const gfg_design *design) {
    return design->shell ? design->claim.face.timing
                         : gfg_timing_of(&design->request.core, &design->request.shape);
}

/* A late enable would read a late b in the first cycle of its step, and not in the last. */
bool gfg_takes_late_enable(const gfg_design *design) {
    const gfg_netlist *net = &design->netlist;
    return !design->shell && net->stages && !net->b_cycle &&
           timing_of(design).handshake->has_ready && gfg_enable_is_critical(net);
}

int gfg_total_luts(const gfg_design *design) {
    if (!design->request.lut)
        return 0;
    if (design->parts) {
        int luts = 0;
        for (int part = 0; part < design->claim.parts.len; part++)
            luts += gfg_total_luts(&design->parts[part]);
        return design->request.core.sharing.lanes * luts + gfg_scheduled_luts(design);
    }
    const gfg_timing timing = timing_of(design);
    return design->counts.rough_luts + (design->shell ? gfg_serial_luts(design) : 0) +
           gfg_control_luts(&timing);
}

static int flip_flops_in(const gfg_design *design) {
    return design->counts.flip_flops +
           (design->shell ? gfg_count_flip_flops(gfg_top_module(design)) : 0);
}

/* A change of basis lies before a multiplexer, or before the tree of an operand that waits. */
static int serial_path(const gfg_design *design, const gfg_pace *pace) {
    const int step =
        gfg_logic_delay(pace, gfg_serial_levels(design)) + gfg_netlist_path(&design->netlist, pace);
    if (!design->changes)
        return step;
    const int in = gfg_netlist_path(&design->changes[0], pace),
              out = gfg_netlist_path(&design->changes[1], pace);
    const int through =
        design->request.shape.holds ? in + step : GFG_MAX(in + gfg_logic_delay(pace, 1), step);
    return GFG_MAX(through, out);
}

static int slowest_path(const gfg_design *design, const gfg_pace *pace);

/* A part without registers ends in the multiplexer before y. */
static int scheduled_path(const gfg_design *design, const gfg_pace *pace) {
    enum { LEVELS_OF_THE_ORDERS = 4 };
    int longest = gfg_logic_delay(pace, LEVELS_OF_THE_ORDERS);
    for (int k = 0; k < design->claim.parts.len; k++) {
        const gfg_design *part = &design->parts[k];
        const int levels = timing_of(part).latency    ? 0
                           : design->request.lut == 4 ? 2
                                                      : 1,
                  own = slowest_path(part, pace) + gfg_logic_delay(pace, levels);
        longest = GFG_MAX(longest, own);
    }
    return longest;
}

static int slowest_path(const gfg_design *design, const gfg_pace *pace) {
    const gfg_timing timing = timing_of(design);
    const int enabled = gfg_takes_late_enable(design)
                            ? gfg_registers_per_enable(&design->netlist) * design->netlist.fq->bits
                        : design->request.is_part && !design->shell ? 0
                                                                    : flip_flops_in(design);
    const int control = gfg_control_path(&timing, pace, enabled),
              data = design->parts   ? scheduled_path(design, pace)
                     : design->shell ? serial_path(design, pace)
                                     : gfg_netlist_path(&design->netlist, pace);
    return GFG_MAX(control, data);
}

int gfg_lut_depth(const gfg_design *design) {
    const gfg_pace pace =
        gfg_in_levels(gfg_device_named(design->request.lut == 4 ? "lut4" : "lut6"));
    return gfg_levels_of(slowest_path(design, &pace));
}

int gfg_estimated_khz(const gfg_design *design) {
    const gfg_pace pace = gfg_pace_on(gfg_chip_for(design->request.device, 0),
                                      gfg_total_luts(design), flip_flops_in(design));
    return gfg_khz_of(&pace, slowest_path(design, &pace));
}
