#include "output/manifest.h"

#include "algebra/curve/curve_text.h"
#include "gates/plan/plan_text.h"
#include "output/words.h"
#include "search/figures.h"
#include "search/modules.h"
#include "spec/listed_basis.h"
#include "spec/normal_basis.h"

void gfg_describe_field(json_t *object, const gfg_field *field) {
    const gfg_field_title title = gfg_title_of(field);
    gfg_json_put(field->fq->ctx, object, "{s:s, s:i, s:i, s:s, s:s?}", "field", title.size, "q",
                 title.q, "n", title.n, "modulus", title.modulus, "base_modulus",
                 title.base_modulus);
}

static json_t *number_or_null(gfg_ctx *ctx, int number) {
    return number ? gfg_json_own(ctx, json_integer(number)) : json_null();
}

static void describe_basis(json_t *object, const gfg_core *core) {
    const gfg_field *field = &core->field;
    gfg_ctx *ctx = field->fq->ctx;
    const gfg_basis_kind *kind = core->basis.kind;
    gfg_json_put(ctx, object, "{s:s}", "basis", kind->name);
    if (kind == &gfg_normal_basis || kind == &gfg_gaussian_basis)
        gfg_json_put(
            ctx, object, "{s:O, s:s}", "gaussian_type",
            number_or_null(ctx, gfg_gaussian_type(field)), "normal_element",
            gfg_element_hex(field, gfg_mat_columns(core->basis.to_field, field->n - 1, 1).at));
    if (!kind->is_listed)
        return;
    const gfg_names lines = gfg_basis_lines(field, &core->basis);
    gfg_json_put(ctx, object, "{s:O}", "basis_elements",
                 gfg_json_strings(ctx, lines.at, lines.len));
}

void gfg_describe_core(json_t *object, const gfg_core *core) {
    gfg_ctx *ctx = core->field.fq->ctx;
    gfg_describe_field(object, &core->field);
    gfg_json_put(ctx, object, "{s:s}", "operation", core->operation->name);
    if (core->operation == &gfg_frobenius)
        gfg_json_put(ctx, object, "{s:i}", "power", core->power / gfg_steps_in_power(&core->field));
    if (core->constant)
        gfg_json_put(ctx, object, "{s:s}", "constant",
                     gfg_element_hex(&core->field, core->constant));
    describe_basis(object, core);
    if (core->to) {
        const gfg_core result = gfg_result_side(core);
        json_t *to = gfg_json_own(ctx, json_object());
        describe_basis(to, &result);
        gfg_json_put(ctx, to, "{s:s}", "bit_order", result.field.msb ? "msb" : "lsb");
        gfg_json_put(ctx, object, "{s:O}", "to", to);
    }
    gfg_json_put(ctx, object, "{s:i, s:i, s:b}", "terms", core->sharing.terms, "lanes",
                 core->sharing.lanes, "addend", core->sharing.addend);
}

void gfg_describe_plan(json_t *object, const gfg_plan *plan) {
    gfg_ctx *ctx = plan->over->ctx;
    const gfg_ints places = gfg_plan_places(plan);
    gfg_json_put(ctx, object, "{s:s?, s:i, s:i, s:O, s:s}", "curve",
                 plan->curve ? gfg_curve_text(plan->curve) : NULL, "genus",
                 plan->curve ? plan->curve->genus : 0, "over", plan->over->q, "places",
                 gfg_json_ints(ctx, places.at, places.len), "multiplicities",
                 gfg_plan_multiplicities_text(plan));
}

static void describe_construction(gfg_ctx *ctx, json_t *manifest, const gfg_design *design) {
    const gfg_plan *plan = &design->trial.candidate.plan;
    const gfg_ints binomials = design->algorithm.binomials;
    const gfg_divisor_names names = design->algorithm.divisors;
    gfg_json_put(ctx, manifest, "{s:n, s:n, s:n}", "curve", "genus", "divisors");
    if (plan->over)
        gfg_describe_plan(manifest, plan);
    if (binomials.len)
        gfg_json_put(ctx, manifest, "{s:O}", "binomials",
                     gfg_json_ints(ctx, binomials.at, binomials.len));
    if (!plan->curve)
        return;
    json_t *divisors = gfg_json_own(ctx, json_object());
    gfg_json_put(ctx, divisors, "{s:s, s:s, s:s?, s:[]}", "Q", names.q, "D", names.d1, "D2",
                 names.d2, "G");
    const gfg_use *uses = plan->uses.at;
    for (int i = 0, run = 1; i < plan->uses.len; i++, run++)
        if (i + 1 == plan->uses.len || uses[i + 1].degree != uses[i].degree ||
            uses[i + 1].multiplicity != uses[i].multiplicity) {
            gfg_json_put(ctx, gfg_json_row(ctx, divisors, "G"), "{s:i, s:i, s:i}", "degree",
                         uses[i].degree, "multiplicity", uses[i].multiplicity, "count", run);
            run = 0;
        }
    gfg_json_put(ctx, manifest, "{s:O}", "divisors", divisors);
}

void gfg_describe_clock(gfg_ctx *ctx, json_t *manifest, const gfg_chip *chip, int khz) {
    gfg_json_put(ctx, manifest, "{s:f, s:s, s:s}", "estimated_mhz", khz / 1000.0, "estimated_on",
                 chip->name, "estimated_from", chip->size ? "nextpnr" : "published delays");
}

static void describe_counts(gfg_ctx *ctx, json_t *manifest, const gfg_design *design) {
    static const char *const steps[GFG_STEP_COUNT] = {"evaluate", "fold",   "transform",
                                                      "local",    "gather", "interpolate",
                                                      "reduce",   "mask",   "invert"};
    const gfg_counts *c = &design->counts;
    json_t *by_step = gfg_json_own(ctx, json_object());
    for (int step = 0; step < GFG_STEP_COUNT; step++)
        if (c->step_additions[step])
            gfg_json_put(ctx, by_step, "{s:i}", steps[step], c->step_additions[step]);
    gfg_json_put(ctx, manifest, "{s:i, s:i, s:i, s:O, s:i, s:i, s:i, s:O}", "rank", design->rank,
                 "products", c->products, "additions", c->additions, "additions_by_stage", by_step,
                 "scalings", c->scalings, "depth", c->depth, "gate_depth", c->gate_depth, "luts",
                 number_or_null(ctx, c->luts));
    gfg_json_put(ctx, manifest, "{s:O, s:O}", "total_luts",
                 number_or_null(ctx, gfg_total_luts(design)), "lut_depth",
                 number_or_null(ctx, design->request.lut ? gfg_lut_depth(design) : 0));
    if (design->request.device && design->claim.face.timing.latency)
        gfg_describe_clock(ctx, manifest, gfg_chip_for(design->request.device, 0),
                           gfg_estimated_khz(design));
    const bool ends_in_logic = !design->request.shape.stages || c->stage_depths[c->latency] > 0;
    gfg_json_put(ctx, manifest, "{s:i, s:O, s:i}", "dsps", 0, "stage_depths",
                 gfg_json_ints(ctx, c->stage_depths, c->latency + ends_in_logic), "flip_flops",
                 c->flip_flops + gfg_count_flip_flops(gfg_top_module(design)));
}

void gfg_describe_claim(json_t *object, const gfg_claim *claim) {
    if (claim->words)
        gfg_describe_words(object, claim->words);
    else
        gfg_describe_core(object, &claim->core);
}

json_t *gfg_manifest(const gfg_design *design) {
    static const char *const refreshes[] = {NULL, "products", "places", "output"};
    const gfg_core *core = &design->claim.core;
    const gfg_interface *face = &design->claim.face;
    const gfg_request *request = &design->request;
    gfg_ctx *ctx = face->ctx;
    json_t *manifest = gfg_json_own(ctx, json_object());
    gfg_json_put(ctx, manifest, "{s:i, s:s}", "format", GFG_MANIFEST_FORMAT, "name", face->name);
    gfg_describe_core(manifest, core);
    gfg_json_put(ctx, manifest, "{s:s}", "formula", gfg_core_formula(core));
    gfg_describe_interface(manifest, face);
    gfg_json_put(ctx, manifest, "{s:s, s:i, s:s, s:b, s:s, s:s, s:s}", "bit_order",
                 core->field.msb ? "msb" : "lsb", "width", gfg_field_width(&core->field),
                 "algorithm", gfg_algorithm_name(design), "symmetric",
                 gfg_algorithm_symmetric(&design->algorithm), "plan",
                 request->paper ? "paper" : "best", "optimize",
                 gfg_objective_name(request->objective), "target",
                 request->lut ? gfg_format(ctx, "lut%d", request->lut) : "gates");
    describe_counts(ctx, manifest, design);
    if (gfg_tops_of(face).len > 1) {
        const gfg_counts c = gfg_count(&design->prepare);
        gfg_json_put(ctx, manifest, "{s:{s:i, s:i, s:i, s:O}}", "prepare", "additions", c.additions,
                     "scalings", c.scalings, "depth", c.depth, "luts", number_or_null(ctx, c.luts));
    }
    gfg_json_put(ctx, manifest, "{s:n, s:n, s:O, s:i}", "refresh", "gadget", "digit",
                 number_or_null(ctx, request->shape.digit), "cell_q", design->claim.cell_q);
    if (gfg_core_masked(core))
        gfg_json_put(ctx, manifest, "{s:s, s:s}", "refresh", refreshes[design->trial.refresh],
                     "gadget", core->protection.hpc1 ? "hpc1" : "dom");
    if (design->parts)
        gfg_json_put(ctx, manifest, "{s:{s:i, s:i, s:i}}", "schedule", "stages",
                     request->shape.stages, "power",
                     design->claim.parts.at[design->claim.parts.len - 1].core.power,
                     "multiplications", gfg_schedule_in(design).multiplications);
    describe_construction(ctx, manifest, design);
    return manifest;
}
