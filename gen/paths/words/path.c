/* The data path of words: when it serves, its proof, its Verilog and its figures. */
#include <string.h>

#include "check/circuit/flatten.h"
#include "check/proof/ports.h"
#include "check/proof/verdict.h"
#include "hardware/graph/wrapper.h"
#include "hardware/rtl/writer.h"
#include "paths/words/explore.h"
#include "paths/words/figures.h"
#include "paths/words/modules.h"
#include "paths/words/serial.h"
#include "paths/words/tuning.h"
#include "spec/language/limits.h"
#include "words/corners.h"

/* A larger core is far larger than any FPGA. */
enum { MOST_SCHOOLBOOK_PRODUCTS = 4096 };
/* From here up, an element is too wide for a LUT to add two of them. Integers then take fewer LUTs
 * than cells that each reduce, and docs/results.md has the figures. */
enum { LEAST_PRIME = 11 };
static bool can_hold(const gfg_core *core) {
    const int n = gfg_core_length(core);
    return gfg_is_derived(core)
               ? gfg_count_derivation(core->ctx, core->derivation).products * (2 * n - 1) <=
                     GFG_MOST_FIELD_PRODUCTS
               : gfg_terms_in(core) * n * n <= MOST_SCHOOLBOOK_PRODUCTS;
}

static bool suits(const gfg_request *r) {
    const gfg_core *core = &r->core;
    if (r->shape.digit)
        return core->prime.p && core->preset->operation == &gfg_multiply && !r->shape.prepared &&
               (!r->construction || r->construction == &gfg_schoolbook);
    return core->prime.p ||
           (r->lut && core->field.fq->q >= LEAST_PRIME && gfg_multiplies(core) && !r->needs_gates &&
            gfg_request_is_free(r) && !gfg_beyond_integers(core, core->preset) && can_hold(core));
}

static void explore(gfg_search *search) {
    const gfg_core core = gfg_over_integers(&search->request.core);
    if (can_hold(&core))
        (search->request.shape.digit ? gfg_explore_loops : gfg_explore_words)(search);
}

static const char *refusal(const gfg_request *r) {
    if (gfg_is_derived(&r->core) && !can_hold(&r->core))
        return gfg_format(r->core.ctx,
                          "the core is over the limit: its products in the field, times 2 n - 1, "
                          "may be %d.\nUse several smaller cores.",
                          GFG_MOST_FIELD_PRODUCTS);
    return !can_hold(&r->core)
               ? gfg_format(
                     r->core.ctx,
                     "the core is over the limit: --terms times --lanes times n^2 may be %d.\nUse "
                     "several smaller cores.",
                     MOST_SCHOOLBOOK_PRODUCTS)
               : gfg_format(r->core.ctx, "--algorithm %s has no method for this field.\nOmit it.",
                            r->construction ? gfg_construction_name(r->construction) : "auto");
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
    gfg_circuit *circuit = gfg_flatten(top, kept);
    gfg_pack_ports(circuit, &claim);
    return gfg_judge_words(&claim, circuit, tables).verdict == GFG_PROVED;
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
    if (!d->loop.digit)
        design->claim.core.corners = gfg_find_corners(&d->circuit, &design->claim.core);
    return holds;
}

static gfg_design *adopt(const gfg_design *design, const gfg_core *core, const int *inputs) {
    gfg_word_design *d = gfg_copy_of_words(design);
    const gfg_words *net = &d->circuit.core;
    const int n = gfg_core_length(core), count = gfg_input_node(net, GFG_PORT_R, 0) - 1;
    int *firsts = GFG_NEW(core->ctx, int, core->derivation->inputs + 1),
        *places = GFG_NEW(core->ctx, int, count);
    for (int v = 0; v < core->derivation->inputs; v++)
        firsts[v + 1] = firsts[v] + (core->derivation->equations.at[v].is_base ? 1 : n);
    for (int i = 0; i < count; i++)
        places[i] = firsts[inputs[i / n]] + i % n;
    d->base.request.core = gfg_over_integers(core);
    d->circuit.core = gfg_words_rewired(net, core->formula->sizes[GFG_PORT_A], places);
    d->circuit.rank *= gfg_terms_in(&design->request.core);
    gfg_name_word_inputs(&d->circuit.core, &d->base.request.core);
    d->placed[0] = gfg_best_stages(net, 0, false, NULL);
    gfg_cost_words(d);
    return gfg_words_with_stages(&d->base, design->request.shape.stages);
}

static void write_modules(gfg_text *out, const gfg_design *design, int top) {
    const gfg_modules all = gfg_modules_below(gfg_word_module(gfg_as_words(design), top));
    for (int i = 0; i < all.len; i++)
        gfg_write_module(out, all.at[i]);
}

/* Such as "7 points" or "Karatsuba, then Karatsuba". */
static const char *on_coefficients(const gfg_word_design *design) {
    const gfg_nesting *nesting = &design->nesting;
    gfg_text out = gfg_text_new(design->base.claim.face.ctx);
    if (design->loop.digit)
        return gfg_format(out.ctx, "%s of b a cycle, from the %s, on limbs of %s",
                          gfg_counted_as(out.ctx, design->loop.digit, "bit"),
                          design->loop.from_top ? "top" : "bottom",
                          gfg_counted_as(out.ctx, design->loop.limb, "bit"));
    if (!design->method)
        return design->base.cost.products ? "products of coefficients" : "shifts and tables";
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
    gfg_print(&out, "%s%s",
              out.len                                      ? ""
              : gfg_is_derived(&design->base.request.core) ? "products of integers"
                                                           : "one product",
              design->for_squares ? "; a square by two products of half the degree" : "");
    return out.at;
}

static const char *method_of(const gfg_word_design *design) {
    const int limbs = gfg_limbs_of(design);
    return !limbs ? on_coefficients(design)
                  : gfg_format(design->base.claim.face.ctx, "%s, on %d limbs at %d points",
                               on_coefficients(design), limbs, 2 * limbs - 1);
}

/* A value's last node is the one that its readers wait for. */
static const int *stages_of_values(const gfg_word_design *d) {
    const gfg_derivation *derivation = d->base.claim.core.derivation;
    const gfg_words *net = &d->circuit.core;
    gfg_table index = gfg_table_new(net->ctx);
    int *stages = GFG_NEW(net->ctx, int, derivation->equations.len);
    for (int v = 0; v < derivation->equations.len; v++)
        gfg_table_intern(&index, derivation->equations.at[v].name,
                         strlen(derivation->equations.at[v].name), v);
    for (int v = 1; v < net->nodes.len; v++) {
        const gfg_word_label *label = &net->nodes.at[v].label;
        if (label->owner && !label->stem && gfg_is_read(net, &d->placed[0], v)) {
            int *own = &stages[gfg_table_find(&index, label->owner, strlen(label->owner))];
            *own = GFG_MAX(*own, d->placed[0].stage[v]);
        }
    }
    return stages;
}

static gfg_account account(const gfg_design *design) {
    const gfg_word_design *d = gfg_as_words(design);
    const gfg_device *device = gfg_device_for(&design->request);
    const gfg_word_counts *c = &d->counts[0];
    gfg_ctx *ctx = design->claim.face.ctx;
    gfg_account out = {
        gfg_format(ctx, "Method: %s. %s in GF(p)%s, %s, %s, depth %d, latency %d.", method_of(d),
                   gfg_counted_as(ctx, design->cost.products, "product"),
                   gfg_terms_in(&design->claim.core) > 1 ? " for each value of a" : "",
                   gfg_counted_as(ctx, c->adders, "adder"), gfg_counted_as(ctx, c->tables, "table"),
                   c->depth, design->claim.face.timing.latency),
        .legend = "The comment on a wire is the range of its value, in two's complement if that "
                  "can be negative.",
        .depth_scope = "adders, tables and products here, and not the cells of their carry chains",
        .factors = "in GF(p)",
        .sums = "of integers",
        .scalers = "Tables",
        .value_stages = gfg_is_derived(&design->claim.core) ? stages_of_values(d) : NULL};
    GFG_PUSH(ctx, out.boxes[GFG_BOX_RESULT], "and reduction modulo p");
    if (d->loop.digit)
        GFG_PUSH(ctx, out.remarks,
                 gfg_format(ctx, "It is digit-serial, and takes a new pair every %d cycles.",
                            design->cost.interval));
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
    const gfg_construction *family = !design->cost.products  ? &gfg_linear
                                     : request->construction ? request->construction
                                                             : gfg_family_of(d);
    gfg_ctx *ctx = request->core.ctx;
    gfg_json_put(ctx, manifest, "{s:s, s:s, s:s, s:b, s:O, s:s, s:s, s:b}", "data_path", "words",
                 "algorithm", gfg_construction_name(family), "decomposition", method_of(d),
                 "symmetric", !request->shape.prepared && d->nesting.rest == 1, "cell_q",
                 json_object_get(manifest, "q"), "proof",
                 "by the range of each wire, and congruence modulo p", "depth_unit", "level",
                 "is_estimate", true);
    gfg_json_put(ctx, manifest, "{s:i, s:i, s:{}, s:i, s:i, s:i, s:i, s:O}", "products",
                 design->cost.products * gfg_terms_in(&request->core), "additions", c->adders,
                 "additions_by_stage", "scalings", c->tables, "tables", c->tables, "depth",
                 c->depth, "gate_depth", c->depth, "stage_depths",
                 gfg_json_ints(ctx, depths.at, depths.len));
    if (request->shape.prepared)
        gfg_json_put(ctx, manifest, "{s:{s:i, s:i, s:i, s:n}}", "prepare", "additions",
                     prepare->adders, "scalings", prepare->tables, "depth", prepare->depth, "luts");
    if (request->lut)
        describe_on_device(manifest, d, gfg_device_for(request));
}

const gfg_data_path gfg_word_path = {
    suits, explore,       refusal, gfg_word_stages_for, gfg_words_with_stages, adopt,
    prove, write_modules, account, .describe = describe};
