/* The data path of words: when it serves, its proof, its Verilog and its figures. */
#include "check/circuit/flatten.h"
#include "check/proof/verdict.h"
#include "hardware/graph/wrapper.h"
#include "hardware/rtl/writer.h"
#include "paths/words/explore.h"
#include "paths/words/figures.h"
#include "paths/words/tuning.h"
#include "words/corners.h"

/* A larger core is far larger than any FPGA. */
enum { MOST_SCHOOLBOOK_PRODUCTS = 4096 };
/* From here up, an element is too wide for a LUT to add two of them. Integers then take fewer LUTs
 * than cells that each reduce, and docs/results.md has the figures. */
enum { LEAST_PRIME = 11 };
/* The sums of coefficients that a product takes are this wide at most. */
enum { MOST_PRIME_BITS = GFG_MOST_FACTOR_BITS - 5 };

static bool can_hold(const gfg_core *core) {
    const int n = gfg_core_length(core);
    return gfg_values_on(core, GFG_PORT_A) * n * n <= MOST_SCHOOLBOOK_PRODUCTS;
}

static bool suits(const gfg_request *r) {
    const gfg_core *core = &r->core;
    return !r->shape.digit &&
           (core->prime.p ||
            (r->lut && core->field.fq->q >= LEAST_PRIME && core->preset->operation->has_b &&
             !r->needs_gates && gfg_request_is_free(r) &&
             !gfg_beyond_integers(core, core->preset) && can_hold(core)));
}

static void explore(gfg_search *search) {
    const gfg_core core = gfg_over_integers(&search->request.core);
    if (can_hold(&core) &&
        (!core.preset->operation->has_b || core.prime.p->bits <= MOST_PRIME_BITS))
        gfg_explore_words(search);
}

static const char *refusal(const gfg_request *r) {
    return !can_hold(&r->core)
               ? gfg_format(
                     r->core.ctx,
                     "the core is over the limit: --terms times --lanes times n^2 may be %d.\nUse "
                     "several smaller cores.",
                     MOST_SCHOOLBOOK_PRODUCTS)
           : r->construction
               ? gfg_format(r->core.ctx, "--algorithm %s has no method for this field.\nOmit it.",
                            gfg_construction_name(r->construction))
               : gfg_format(r->core.ctx, "a product is built for a prime of up to %d bits.",
                            MOST_PRIME_BITS);
}

/* As verify does, from the cells of its modules. */
static bool is_proved(const gfg_word_design *design) {
    gfg_claim claim = design->base.claim;
    gfg_ctx *ctx = claim.face.ctx;
    gfg_module *core = gfg_word_module(design, 0), *wrapper = gfg_wrap(&claim.face, "whole");
    gfg_module *top = wrapper ? wrapper : core,
               *prepare = wrapper ? gfg_word_module(design, 1) : NULL;
    for (int i = 0; wrapper && i < wrapper->children.len; i++)
        wrapper->children.at[i].module = i + 1 < wrapper->children.len ? prepare : core;
    const gfg_modules all = gfg_modules_below(top);
    const gfg_word_tables tables = {.entries = GFG_NEW(ctx, const gfg_big *, all.len)};
    gfg_names kept = {0};
    for (int i = 0; i < all.len; i++)
        if (gfg_named(all.at[i], "index")) {
            const uint64_t mark = gfg_mark(ctx);
            tables.entries[kept.len] = gfg_entries_of(gfg_flatten(all.at[i], (gfg_names){0}), mark);
            GFG_PUSH(ctx, kept, all.at[i]->name);
        }
    return gfg_judge_words(&claim, gfg_flatten(top, kept), tables).verdict == GFG_PROVED;
}

static bool prove(gfg_design *design) {
    gfg_word_design *d = gfg_as_words(design);
    gfg_ctx *ctx = design->claim.face.ctx;
    gfg_words_check(&d->circuit.core);
    if (design->request.shape.prepared) {
        gfg_words_check(&d->circuit.prepare);
        d->placed[1] = gfg_best_stages(&d->circuit.prepare, 0, false, NULL);
        d->counts[1] =
            gfg_count_words(&d->circuit.prepare, &d->placed[1], gfg_device_for(&design->request));
    }
    const uint64_t mark = gfg_mark(ctx);
    const bool holds = is_proved(d);
    gfg_release(ctx, mark);
    gfg_progress(ctx, "looking for corner cases");
    design->claim.core.corners = gfg_find_corners(&d->circuit, &design->claim.core);
    return holds;
}

static void write_modules(gfg_text *out, const gfg_design *design, int top) {
    const gfg_modules all = gfg_modules_below(gfg_word_module(gfg_as_words(design), top));
    for (int i = 0; i < all.len; i++)
        gfg_write_module(out, all.at[i]);
}

/* Such as "7 points" or "Karatsuba, then Karatsuba". */
static const char *method_of(const gfg_word_design *design) {
    const gfg_nesting *nesting = &design->nesting;
    gfg_text out = gfg_text_new(design->base.claim.face.ctx);
    if (!design->base.request.core.preset->operation->has_b)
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

static gfg_account account(const gfg_design *design) {
    const gfg_word_design *d = gfg_as_words(design);
    const gfg_device *device = gfg_device_for(&design->request);
    const gfg_word_counts *c = &d->counts[0];
    gfg_ctx *ctx = design->claim.face.ctx;
    gfg_account out = {
        gfg_format(ctx, "Method: %s. %s in GF(p)%s, %s, %s, depth %d, latency %d.", method_of(d),
                   gfg_counted_as(ctx, design->cost.products, "product"),
                   gfg_values_on(&design->claim.core, GFG_PORT_A) > 1 ? " for each value of a" : "",
                   gfg_counted_as(ctx, c->adders, "adder"), gfg_counted_as(ctx, c->tables, "table"),
                   c->depth, design->claim.face.timing.latency),
        .legend = "The comment on a wire is the range of its value, in two's complement if that "
                  "can be negative.",
        .depth_scope = "adders, tables and products here, and not the cells of their carry chains",
        .factors = "in GF(p)",
        .sums = "of integers",
        .scalers = "Tables"};
    GFG_PUSH(ctx, out.boxes[GFG_BOX_RESULT], "and reduction modulo p");
    if (!design->cost.blocks)
        return out;
    GFG_PUSH(ctx, out.boxes[GFG_BOX_PRODUCTS], gfg_counted_as(ctx, c->multipliers, "DSP block"));
    GFG_PUSH(ctx, out.remarks,
             gfg_format(ctx, "%s fits one DSP block of %d x %d bits.",
                        c->multipliers == 1
                            ? "The multiplication"
                            : gfg_format(ctx, "Each of the %d multiplications", c->multipliers),
                        device->block[0], device->block[1]));
    return out;
}

static void describe_on_device(json_t *manifest, const gfg_word_design *d,
                               const gfg_device *device) {
    const gfg_word_counts *c = &d->counts[0];
    const gfg_chip *chip = gfg_chip_for(device, 1);
    const int by_luts = chip->luts / GFG_MAX(c->luts, 1);
    gfg_ctx *ctx = d->base.claim.face.ctx;
    gfg_json_put(ctx, manifest, "{s:i, s:i, s:i, s:i, s:s, s:[i, i], s:s, s:i, s:i, s:i}", "luts",
                 c->luts, "total_luts", d->base.cost.luts, "dsps", c->multipliers, "lut_depth",
                 gfg_word_lut_depth(d), "device", device->name, "dsp_block", device->block[0],
                 device->block[1], "part", chip->name, "cores_in_part",
                 c->multipliers ? GFG_MIN(by_luts, chip->blocks / c->multipliers) : by_luts,
                 "part_luts", chip->luts, "part_dsps", chip->blocks);
    if (d->base.request.shape.prepared)
        gfg_json_put(ctx, json_object_get(manifest, "prepare"), "{s:i}", "luts", d->counts[1].luts);
}

static void describe(json_t *manifest, const gfg_design *design) {
    const gfg_word_design *d = gfg_as_words(design);
    const gfg_request *request = &design->request;
    const gfg_word_counts *c = &d->counts[0], *prepare = &d->counts[1];
    const gfg_ints depths = gfg_word_stage_depths(&d->circuit.core, &d->placed[0]);
    const gfg_construction *family = !request->core.preset->operation->has_b ? &gfg_linear
                                     : request->construction                 ? request->construction
                                                             : gfg_family_of(&d->nesting);
    gfg_ctx *ctx = request->core.ctx;
    gfg_json_put(ctx, manifest, "{s:s, s:s, s:s, s:b, s:O, s:s, s:s, s:b}", "data_path", "words",
                 "algorithm", gfg_construction_name(family), "decomposition", method_of(d),
                 "symmetric", !request->shape.prepared && d->nesting.rest == 1, "cell_q",
                 json_object_get(manifest, "q"), "proof",
                 "by the range of each wire, and congruence modulo p", "depth_unit", "level",
                 "is_estimate", true);
    gfg_json_put(ctx, manifest, "{s:i, s:i, s:{}, s:i, s:i, s:i, s:i, s:O}", "products",
                 design->cost.products * gfg_values_on(&request->core, GFG_PORT_A), "additions",
                 c->adders, "additions_by_stage", "scalings", c->tables, "tables", c->tables,
                 "depth", c->depth, "gate_depth", c->depth, "stage_depths",
                 gfg_json_ints(ctx, depths.at, depths.len));
    if (request->shape.prepared)
        gfg_json_put(ctx, manifest, "{s:{s:i, s:i, s:i, s:n}}", "prepare", "additions",
                     prepare->adders, "scalings", prepare->tables, "depth", prepare->depth, "luts");
    if (request->lut)
        describe_on_device(manifest, d, gfg_device_for(request));
}

const gfg_data_path gfg_word_path = {
    suits, explore,       refusal, gfg_word_stages_for, gfg_words_with_stages,
    prove, write_modules, account, .describe = describe};
