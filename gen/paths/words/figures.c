#include "paths/words/figures.h"

#include "hardware/graph/control.h"
#include "words/draw.h"
#include "words/paths.h"

/* The most that synthesis finds, in percent: of the estimate on a device, and of the bits of all
 * adders where a LUT4 or a LUT6 must pass each carry on. */
enum { ON_A_DEVICE = 110, IN_LUT4 = 260, IN_LUT6 = 210 };

/* In a pipeline, two flip-flops count as a LUT: a logic cell of these devices has one or two. */
void gfg_cost_words(gfg_word_design *d) {
    const gfg_request *request = &d->base.request;
    const gfg_words *net = &d->circuit.core;
    gfg_device device = *gfg_device_for(request);
    const gfg_word_counts *c = &d->counts[0];
    d->counts[0] = gfg_count_words(net, &d->placed[0], &device);
    const int depth = gfg_words_depth(net);
    device.adds_in_luts = false;
    const int64_t most = request->device || !request->bounds.luts
                             ? (int64_t)c->luts * ON_A_DEVICE
                             : (int64_t)gfg_count_words(net, &d->placed[0], &device).luts *
                                   (device.lut_inputs == 4 ? IN_LUT4 : IN_LUT6);
    d->base.cost = (gfg_cost){c->luts,
                              c->luts + c->flip_flops / 2,
                              d->circuit.rank,
                              c->luts,
                              c->flip_flops,
                              c->multipliers * (device.block[0] > 0),
                              c->masked_bits,
                              GFG_MAX(depth, 1),
                              .stage_depth = c->depth,
                              .interval = 1,
                              .most_luts = (int)(most / 100),
                              .most_depth = depth,
                              .prepared_width = d->circuit.prepare.outputs.len * net->p->bits};
}

static gfg_pace pace_of(const gfg_word_design *d) {
    const gfg_word_counts *c = &d->counts[0];
    return gfg_pace_on(gfg_chip_for(gfg_device_for(&d->base.request), c->multipliers), c->luts,
                       c->flip_flops);
}

static int slowest_path(const gfg_word_design *d, const gfg_pace *pace) {
    const gfg_timing timing = gfg_timing_of(&d->base.request.core, &d->base.request.shape);
    const int control = gfg_control_path(&timing, pace, d->counts[0].flip_flops),
              data = gfg_words_path(&d->circuit.core, &d->placed[0], pace);
    return GFG_MAX(control, data);
}

int gfg_word_lut_depth(const gfg_word_design *design) {
    const gfg_pace pace = gfg_in_levels(gfg_device_for(&design->base.request));
    return gfg_levels_of(slowest_path(design, &pace));
}

gfg_module *gfg_word_module(const gfg_word_design *d, int top) {
    const gfg_interface *face = &d->base.claim.face;
    return gfg_draw_words(top ? &d->circuit.prepare : &d->circuit.core, &d->placed[top],
                          gfg_device_for(&d->base.request), gfg_tops_of(face).at[top],
                          top ? &(gfg_timing){.handshake = &gfg_no_handshake} : &face->timing);
}

int gfg_word_stages_for(const gfg_design *logic, int levels) {
    return (logic->cost.depth - 1) / GFG_MAX(levels, 1) + 1;
}

static gfg_word_design *placed(const gfg_design *logic, int stages, const gfg_pace *by) {
    gfg_word_design *d = gfg_copy_of_words(logic);
    d->base.request.shape.stages = stages;
    d->placed[0] = gfg_best_stages(&d->circuit.core, stages, logic->request.shape.late_b, by);
    gfg_cost_words(d);
    d->base.cost.logic = logic->cost.logic;
    if (stages && logic->request.lut) {
        const gfg_pace pace = pace_of(d);
        d->base.cost.khz = gfg_khz_of(&pace, slowest_path(d, &pace));
    }
    return d;
}

/* The stages get the same depth, or on a device about the same delay, if that is no slower and the
 * user does not count levels. */
gfg_design *gfg_words_with_stages(const gfg_design *logic, int stages) {
    gfg_word_design *d = placed(logic, stages, NULL);
    if (d->base.cost.khz && !logic->request.levels) {
        const gfg_pace pace = pace_of(gfg_as_words(logic));
        gfg_word_design *timed = placed(logic, stages, &pace);
        d = timed->base.cost.khz >= d->base.cost.khz ? timed : d;
    }
    const gfg_request *request = &d->base.request;
    gfg_cost *cost = &d->base.cost;
    d->base.claim = gfg_claim_of(
        request->name, &request->core, &request->shape,
        (gfg_outcome){.prepared_width = cost->prepared_width, .b_cycle = d->placed[0].b_cycle});
    cost->luts += gfg_control_luts(&d->base.claim.face.timing);
    cost->most_luts +=
        gfg_control_luts(&d->base.claim.face.timing) * (request->device ? ON_A_DEVICE : 100) / 100;
    cost->flip_flops = stages ? gfg_count_flip_flops(gfg_word_module(d, 0)) : 0;
    return &d->base;
}
