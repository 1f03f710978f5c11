#include "search/margins.h"

#include "gates/netlist/paths.h"
#include "hardware/graph/control.h"
#include "search/figures.h"

/* In percent of the estimate. */
enum {
    FOR_WORDS = 110,
    FOR_CELLS = 130,
    DEPTH_OF_CELLS = 125,
    /* synth_xilinx joins LUTs into wider ones, which repeats logic, and a device counts each cell
     * of a carry chain as a level. */
    WITH_WIDE_LUTS_OR_CHAINS = 230,
    /* Of the bits of all adders, where a LUT4 or a LUT6 must pass each carry on. */
    ADDERS_IN_LUT4 = 260,
    ADDERS_IN_LUT6 = 210,
};

static int with_margin(int estimate, int percent) {
    return (int)GFG_MIN((int64_t)estimate * percent / 100, INT32_MAX);
}

static bool has_wide_luts(const gfg_request *request) {
    return request->device && request->device->adds_in_luts;
}

int gfg_most_luts(const gfg_design *design) {
    const gfg_netlist *net = design->parts ? &design->parts->netlist : &design->netlist;
    return with_margin(gfg_total_luts(design), !net->lut && has_wide_luts(&design->request)
                                                   ? WITH_WIDE_LUTS_OR_CHAINS
                                               : !net->lut || design->parts ? FOR_CELLS
                                                                            : 100);
}

int gfg_most_word_luts(const gfg_word_design *design) {
    const gfg_word_request *request = &design->request;
    if (!request->is_generic)
        return with_margin(gfg_total_word_luts(design), FOR_WORDS);
    gfg_device plain = *request->device;
    plain.adds_in_luts = false;
    const int bits = gfg_count_words(&design->choice.circuit.core, &design->placed[0], &plain).luts;
    return with_margin(bits, plain.lut_inputs == 4 ? ADDERS_IN_LUT4 : ADDERS_IN_LUT6) +
           gfg_control_luts(&design->claim.face.timing);
}

int gfg_most_depth(const gfg_design *design) {
    const gfg_netlist *net = &design->netlist;
    if (!gfg_is_left_to_synthesis(net))
        return design->unpipelined.depth;
    const gfg_pace pace = gfg_in_levels(gfg_device_named(net->fabric == 4 ? "lut4" : "lut6"));
    const bool has_chains = design->request.device && net->fq->p > 3;
    return with_margin(gfg_levels_of(gfg_netlist_path(net, &pace)),
                       has_chains || has_wide_luts(&design->request) ? WITH_WIDE_LUTS_OR_CHAINS
                                                                     : DEPTH_OF_CELLS);
}
