#include "search/word_design.h"

#include "check/circuit/flatten.h"
#include "check/proof/verdict.h"
#include "hardware/budget.h"
#include "hardware/graph/control.h"
#include "hardware/graph/wrapper.h"
#include "hardware/stages.h"
#include "words/corners.h"
#include "words/draw.h"
#include "words/paths.h"

static const gfg_words *net_of(const gfg_word_design *design, int top) {
    return top ? &design->choice.circuit.prepare : &design->choice.circuit.core;
}

/* Of the circuits for area and for depth, each as it would be with and without a pipeline. */
static bool search_within_depth(gfg_word_choice *out, const gfg_word_request *request) {
    int64_t smallest = INT64_MAX;
    int least = INT32_MAX;
    for (int kind = 0; kind < 3; kind++) {
        gfg_word_request own = *request;
        own.objective = kind == 2 ? GFG_OPTIMIZE_DEPTH : GFG_OPTIMIZE_AREA;
        own.shape.stages = kind == 1;
        own.levels = 0;
        gfg_word_choice choice;
        if (!gfg_search_words(&choice, &own))
            return false;
        const gfg_word_stages plain = gfg_early_stages(&choice.circuit.core, 0, 0);
        const gfg_word_counts c = gfg_count_words(&choice.circuit.core, &plain, request->device);
        const int64_t size = c.luts + (int64_t)c.multipliers * gfg_block_price(request);
        least = GFG_MIN(least, c.depth);
        if (c.depth <= request->max_depth && size < smallest) {
            smallest = size;
            *out = choice;
        }
    }
    if (least > request->max_depth)
        gfg_reject_depth(request->core.field.ctx, request->max_depth, least);
    return true;
}

static gfg_pace pace_of(const gfg_word_design *design) {
    const gfg_word_counts *c = &design->counts[0];
    return gfg_pace_on(gfg_word_chip(design), c->luts, c->flip_flops);
}

static int slowest_path(const gfg_word_design *design, const gfg_pace *pace) {
    const gfg_timing timing = gfg_pipeline_timing(&design->request.shape);
    const int control = gfg_control_path(&timing, pace, design->counts[0].flip_flops),
              data = gfg_words_path(net_of(design, 0), &design->placed[0], pace);
    return GFG_MAX(control, data);
}

int gfg_estimated_word_khz(const gfg_word_design *design) {
    const gfg_pace pace = pace_of(design);
    return gfg_khz_of(&pace, slowest_path(design, &pace));
}

int gfg_word_lut_depth(const gfg_word_design *design) {
    const gfg_pace pace = gfg_in_levels(design->request.device);
    return gfg_levels_of(slowest_path(design, &pace));
}

static void place(gfg_word_design *design, int top, int stages, const gfg_pace *pace) {
    design->placed[top] =
        gfg_best_stages(net_of(design, top), stages, design->request.shape.late_b, pace);
    design->counts[top] =
        gfg_count_words(net_of(design, top), &design->placed[top], design->request.device);
}

/* The design has no registers yet. Its stages get the same depth, or on a device about the same
 * delay, if that is faster and the user does not count levels. */
static void add_stages(gfg_word_design *design, int stages) {
    const gfg_word_request *request = &design->request;
    design->request.shape.stages = stages;
    if (request->levels || !request->device->block[0]) {
        place(design, 0, stages, NULL);
        return;
    }
    const gfg_pace pace = pace_of(design);
    gfg_word_design level = *design;
    place(design, 0, stages, &pace);
    place(&level, 0, stages, NULL);
    if (gfg_estimated_word_khz(&level) > gfg_estimated_word_khz(design))
        *design = level;
}

static int khz_with(const void *unpipelined, int stages) {
    gfg_word_design design = *(const gfg_word_design *)unpipelined;
    gfg_ctx *ctx = design.request.core.field.ctx;
    gfg_progress(ctx, "timing a pipeline of %d stages", stages);
    const uint64_t mark = gfg_mark(ctx);
    add_stages(&design, stages);
    const int khz = gfg_estimated_word_khz(&design);
    gfg_release(ctx, mark);
    return khz;
}

static bool build(gfg_word_design *design, const gfg_word_request *request) {
    *design = (gfg_word_design){.request = *request};
    if (!(request->max_depth ? search_within_depth : gfg_search_words)(&design->choice, request))
        return false;
    for (int top = 0; top <= request->shape.prepared; top++) {
        gfg_words_check(net_of(design, top));
        place(design, top, 0, NULL);
    }
    const int depth = GFG_MAX(gfg_words_depth(net_of(design, 0)), 1);
    int stages = request->shape.stages;
    if (request->khz) {
        design->request.levels = 0;
        stages =
            gfg_stages_to_reach(request->khz, 1, GFG_MIN(depth, GFG_MAX_STAGES), khz_with, design);
    } else if (request->levels)
        stages = (depth - 1) / request->levels + 1;
    if (stages > GFG_MAX_STAGES)
        gfg_reject(request->core.field.ctx,
                   "--levels %d takes %d stages, and the limit is %d.\nAllow more levels.",
                   request->levels, stages, GFG_MAX_STAGES);
    if (stages)
        add_stages(design, stages);
    return true;
}

/* The search prices the flip-flops of so many levels a stage. If its circuit is too slow, the next
 * is for the shortest stages, and the last has no DSP block, which no register can divide. */
static bool build_for_clock(gfg_word_design *design, const gfg_word_request *request) {
    enum { USUAL_LUTS = 1000, LUTS_IN_A_LEVEL = 2 };
    const gfg_pace pace =
        gfg_pace_on(gfg_chip_for(request->device, request->budget), USUAL_LUTS, 0);
    const int levels =
        gfg_path_within(&pace, request->khz) / gfg_logic_delay(&pace, LUTS_IN_A_LEVEL);
    int highest = 0;
    for (int way = levels <= 1; way < 3; way++) {
        gfg_word_request own = *request;
        own.levels = way ? 1 : levels;
        own.budget = way == 2 ? 0 : own.budget;
        if (!build(design, &own))
            return false;
        design->request.budget = request->budget;
        const int khz = gfg_estimated_word_khz(design);
        if (khz >= request->khz)
            return true;
        highest = way ? GFG_MAX(highest, khz) : 0;
    }
    const gfg_timing timing = gfg_pipeline_timing(&design->request.shape);
    gfg_reject_clock(request->core.field.ctx, request->khz, highest, &timing);
}

bool gfg_word_design_plan(gfg_word_design *design, const gfg_word_request *request) {
    const gfg_word_core *core = &request->core;
    if (!gfg_words_can_hold(&core->sharing, core->field.n))
        gfg_reject(core->field.ctx,
                   "the core is over the limit: --terms times --lanes times n^2 may be %d.\nUse "
                   "several smaller cores.",
                   GFG_MOST_SCHOOLBOOK_PRODUCTS);
    if (!(request->khz ? build_for_clock : build)(design, request))
        return false;
    design->claim = gfg_claim_of_words(
        request->name, core, &design->request.shape,
        (gfg_outcome){.prepared_width = net_of(design, 1)->outputs.len * core->field.bits,
                      .b_cycle = design->placed[0].b_cycle});
    return true;
}

gfg_module *gfg_word_module(const gfg_word_design *design, int top) {
    const gfg_interface *face = &design->claim.face;
    return gfg_draw_words(net_of(design, top), &design->placed[top], design->request.device,
                          gfg_tops_of(face).at[top],
                          top ? &(gfg_timing){.handshake = &gfg_no_handshake} : &face->timing);
}

/* As verify does, from the cells of its modules. */
static bool is_proved(const gfg_word_design *design) {
    gfg_claim claim = design->claim;
    gfg_ctx *ctx = claim.face.ctx;
    gfg_module *core = gfg_word_module(design, 0), *wrapper = gfg_wrap(&claim.face, "whole");
    gfg_module *top = wrapper ? wrapper : core,
               *prepare = wrapper ? gfg_word_module(design, 1) : NULL;
    for (int i = 0; wrapper && i < wrapper->children.len; i++)
        wrapper->children.at[i].module = i + 1 < wrapper->children.len ? prepare : core;
    const gfg_modules all = gfg_modules_below(top);
    const gfg_word_tables tables = {.entries = GFG_NEW(ctx, const uint64_t *, all.len)};
    gfg_names kept = {0};
    for (int i = 0; i < all.len; i++)
        if (gfg_named(all.at[i], "index")) {
            const uint64_t mark = gfg_mark(ctx);
            tables.entries[kept.len] = gfg_entries_of(gfg_flatten(all.at[i], (gfg_names){0}), mark);
            GFG_PUSH(ctx, kept, all.at[i]->name);
        }
    return gfg_judge_words(&claim, gfg_flatten(top, kept), tables).verdict == GFG_PROVED;
}

void gfg_word_design_finish(gfg_word_design *design) {
    gfg_word_core *core = GFG_NEW(design->claim.face.ctx, gfg_word_core, 1);
    *core = design->request.core;
    gfg_ctx *ctx = core->field.ctx;
    gfg_progress(ctx, "proving");
    const uint64_t mark = gfg_mark(ctx);
    if (!is_proved(design))
        gfg_fail(ctx, "internal error: the circuit failed its proof, so nothing was "
                      "written.\nPlease report the command that you ran.");
    gfg_release(ctx, mark);
    gfg_progress(ctx, "looking for corner cases");
    core->corners = gfg_find_corners(&design->choice.circuit, core);
    design->claim.words = core;
}

int gfg_total_word_luts(const gfg_word_design *design) {
    return design->counts[0].luts + gfg_control_luts(&design->claim.face.timing);
}

const char *gfg_word_method(const gfg_word_design *design) {
    const gfg_nesting *nesting = &design->choice.nesting;
    gfg_text out = gfg_text_new(design->claim.face.ctx);
    if (!design->request.core.operation->has_b)
        return "shifts and tables";
    for (int i = 0; i < nesting->depth; i++) {
        const gfg_word_rule_kind rule = nesting->rules[i];
        gfg_print(&out, "%s%s", i ? ", then " : "",
                  rule.pieces == 2 ? "Karatsuba"
                  : rule.on_points ? gfg_format(out.ctx, "%d points", gfg_word_rule_products(rule))
                                   : "Karatsuba in three");
    }
    if (nesting->rest > 1)
        gfg_print(&out, "%sschoolbook%s", out.len ? ", then " : "",
                  nesting->premultiplies ? ", with the modulus taken into b" : "");
    return out.len ? out.at : "one product";
}
