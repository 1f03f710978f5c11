#include "design/word_design.h"

#include "circuit/flatten.h"
#include "graph/control.h"
#include "graph/wrapper.h"
#include "proof/verdict.h"
#include "shape/budget.h"
#include "word/corners.h"
#include "word/draw.h"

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

bool gfg_word_design_plan(gfg_word_design *design, const gfg_word_request *request) {
    const gfg_word_core *core = &request->core;
    gfg_ctx *ctx = core->field.ctx;
    if (!gfg_words_can_hold(&core->sharing, core->field.n))
        gfg_reject(ctx,
                   "the core is over the limit: --terms times --lanes times n^2 may be %d.\nUse "
                   "several smaller cores.",
                   GFG_MOST_SCHOOLBOOK_PRODUCTS);
    *design = (gfg_word_design){.request = *request};
    if (!(request->max_depth ? search_within_depth : gfg_search_words)(&design->choice, request))
        return false;
    gfg_shape *shape = &design->request.shape;
    if (request->levels)
        shape->stages = GFG_MAX(gfg_words_depth(net_of(design, 0)) - 1, 0) / request->levels + 1;
    if (shape->stages > GFG_MAX_STAGES)
        gfg_reject(ctx, "--levels %d takes %d stages, and the limit is %d.\nAllow more levels.",
                   request->levels, shape->stages, GFG_MAX_STAGES);
    for (int top = 0; top <= shape->prepared; top++) {
        gfg_words_check(net_of(design, top));
        design->placed[top] =
            gfg_best_stages(net_of(design, top), top ? 0 : shape->stages, shape->late_b);
        design->counts[top] =
            gfg_count_words(net_of(design, top), &design->placed[top], request->device);
    }
    design->claim = gfg_claim_of_words(
        request->name, core, shape,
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
            tables.entries[kept.len] = gfg_entries_of(gfg_flatten(all.at[i], (gfg_names){0}));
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
        const gfg_rule_kind rule = nesting->rules[i];
        gfg_print(&out, "%s%s", i ? ", then " : "",
                  rule.pieces == 2 ? "Karatsuba"
                  : rule.on_points ? gfg_format(out.ctx, "%d points", gfg_rule_products(rule))
                                   : "Karatsuba in three");
    }
    if (nesting->rest > 1)
        gfg_print(&out, "%sschoolbook%s", out.len ? ", then " : "",
                  nesting->premultiplies ? ", with the modulus taken into b" : "");
    return out.len ? out.at : "one product";
}
