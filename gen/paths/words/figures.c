#include "paths/words/figures.h"

#include "hardware/graph/control.h"
#include "paths/words/modules.h"
#include "search/contest.h"
#include "words/chunks.h"
#include "words/paths.h"

/* The most that synthesis finds, in percent: of the estimate on a device, and of the bits of all
 * adders where a LUT4 or a LUT6 must pass each carry on. */
enum { ON_A_DEVICE = 110, IN_LUT4 = 260, IN_LUT6 = 210 };

/* One of up to so many bits is cut only where it is too slow. */
enum { SHORT_ADDER = 128 };

/* What is around a loop. Its registers are counted from the module in the end. */
static void add_shell(gfg_word_design *d) {
    const gfg_request *r = &d->base.request;
    const gfg_feed feed = gfg_feed_of_words(d);
    d->counts[0].luts += gfg_feed_luts(&feed, r->core.formula->sizes[GFG_PORT_B], r->lut);
    for (int v = 1; v < gfg_input_node(&d->circuit.core, GFG_PORT_R, 0); v++)
        d->counts[0].flip_flops += gfg_node_width(&d->circuit.core.nodes.at[v]);
}

/* In a pipeline, two flip-flops count as a LUT: a logic cell of these devices has one or two. */
void gfg_cost_words(gfg_word_design *d) {
    const gfg_request *request = &d->base.request;
    const gfg_words *net = &d->circuit.core;
    gfg_device device = *gfg_device_for(request);
    const gfg_word_counts *c = &d->counts[0];
    d->counts[0] = gfg_count_words(net, &d->placed[0], &device);
    const int depth = gfg_words_depth(net), arithmetic = c->luts;
    if (d->loop.digit)
        add_shell(d);
    device.adds_in_luts = false;
    const int64_t most = request->device || !request->bounds.luts
                             ? (int64_t)c->luts * ON_A_DEVICE
                             : (int64_t)gfg_count_words(net, &d->placed[0], &device).luts *
                                       (device.lut_inputs == 4 ? IN_LUT4 : IN_LUT6) +
                                   (int64_t)(c->luts - arithmetic) * ON_A_DEVICE;
    d->base.cost = (gfg_cost){c->luts,
                              c->luts + c->flip_flops / 2,
                              d->circuit.rank,
                              c->luts,
                              c->flip_flops,
                              c->multipliers * (device.block[0] > 0),
                              c->masked_bits,
                              GFG_MAX(depth, 1),
                              .stage_depth = c->depth,
                              .interval = gfg_timing_of(&request->core, &request->shape).interval,
                              .most_luts = (int)(most / 100),
                              .most_depth = depth,
                              .prepared_width = d->circuit.prepare.outputs.len * net->p->bits};
}

static gfg_pace pace_of(const gfg_word_design *d) {
    const gfg_word_counts *c = &d->counts[0];
    return gfg_pace_on(gfg_chip_for(gfg_device_for(&d->base.request), c->multipliers), c->luts,
                       c->flip_flops);
}

static int digit_delay(const gfg_word_design *d, const gfg_pace *pace) {
    if (!d->loop.digit)
        return 0;
    const gfg_feed feed = gfg_feed_of_words(d);
    return gfg_logic_delay(pace, gfg_feed_levels(&feed, d->base.request.lut));
}

static int slowest_path(const gfg_word_design *d, const gfg_pace *pace) {
    const gfg_timing timing = gfg_timing_of(&d->base.request.core, &d->base.request.shape);
    const int control = gfg_control_path(&timing, pace, d->counts[0].flip_flops),
              data = gfg_words_path(&d->circuit.core, &d->placed[0], pace, digit_delay(d, pace));
    return GFG_MAX(control, data);
}

int gfg_word_lut_depth(const gfg_word_design *design) {
    const gfg_pace pace = gfg_in_levels(gfg_device_for(&design->base.request));
    return gfg_levels_of(slowest_path(design, &pace));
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

static int widest_adder(const gfg_words *net) {
    int widest = 1;
    for (const gfg_word_node *node = net->nodes.at; node < net->nodes.at + net->nodes.len; node++)
        widest = GFG_MAX(widest, gfg_adds(node) * gfg_node_width(node));
    return widest;
}

/* It starts with the widest that leave time for the clock, and goes on while that helps. A chunk
 * stays too wide for the adder of a DSP block. */
gfg_design *gfg_pipelined_words(const gfg_word_design *logic, const gfg_goal *goal) {
    const gfg_request *r = &logic->base.request;
    if (!r->bounds.khz)
        return gfg_pipelined(&logic->base, goal);
    const gfg_pace pace = pace_of(logic);
    const int widest = widest_adder(&logic->circuit.core),
              least = GFG_MAX(GFG_LEAST_CHUNK_BITS, gfg_device_for(r)->post_adder + 1),
              time = gfg_path_within(&pace, r->bounds.khz) - pace.of.adder;
    gfg_design *best = NULL;
    for (int whole = 1 << gfg_width_for(widest - 1), bits = whole; !best || bits >= least;
         bits /= 2) {
        if (gfg_carry_delay(&pace, GFG_MIN(bits, widest)) > time && bits / 2 >= least)
            continue;
        const uint64_t mark = gfg_mark(r->core.ctx);
        gfg_word_design *d = gfg_copy_of_words(&logic->base);
        if (bits < whole) {
            d->circuit.core = gfg_in_chunks(&logic->circuit.core, bits);
            d->placed[0] = gfg_best_stages(&d->circuit.core, 0, false, NULL);
            gfg_cost_words(d);
        }
        gfg_design *own = gfg_pipelined(&d->base, goal);
        if (best && !gfg_beats(goal, &own->cost, &best->cost)) {
            gfg_release(r->core.ctx, mark);
            break;
        }
        best = own;
        if (bits <= SHORT_ADDER && best->cost.khz >= r->bounds.khz)
            break;
    }
    return best;
}
