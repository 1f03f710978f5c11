#include "paths/gates/describe.h"

#include "algebra/curve/curve_text.h"
#include "gates/plan/plan_text.h"
#include "paths/gates/figures.h"
#include "paths/gates/modules.h"

enum { MOST_PLACE_LINES = 8 };

static const gfg_diagram_box box_of[GFG_ROLES] = {
    [GFG_EVALUATE_A] = GFG_BOX_A,      [GFG_EVALUATE_B] = GFG_BOX_B,
    [GFG_PRODUCTS] = GFG_BOX_PRODUCTS, [GFG_RECONSTRUCT] = GFG_BOX_RESULT,
    [GFG_MAP] = GFG_BOX_WHOLE,         [GFG_INVERSE] = GFG_BOX_WHOLE,
    [GFG_OUTPUT] = GFG_BOX_WHOLE};

static const char *algorithm_name(const gfg_gate_design *d) {
    const gfg_construction *construction = d->trial.candidate.construction;
    return d->method ? d->method
           : construction == &gfg_linear && d->base.cost.products
               ? "coefficients"
               : gfg_construction_name(construction);
}

static const char *depth_unit(const gfg_gate_design *d) {
    return d->counts.luts ? "LUT" : d->base.claim.cell_q == 2 ? "gate" : "operation";
}

static const char *reuse_of_logic(const gfg_gate_design *design) {
    const gfg_interface *face = &design->base.claim.face;
    if (design->parts)
        return gfg_format(face->ctx,
                          "Itoh and Tsujii's method: %d multiplications on one multiplier, in the "
                          "same %d cycles for every operand. The additions below leave out the "
                          "control.",
                          gfg_schedule_in(design).multiplications, face->timing.latency);
    return gfg_format(face->ctx,
                      "Digit-serial: it takes %s of b a cycle, and a new pair every %s. The "
                      "products and additions below are those of one step%s.",
                      gfg_counted_as(face->ctx, design->base.request.shape.digit, "coefficient"),
                      face->timing.interval > 1
                          ? gfg_counted_as(face->ctx, face->timing.interval, "cycle")
                          : "cycle",
                      design->changes ? ", and the changes of basis" : "");
}

static gfg_names remarks_on(const gfg_gate_design *design) {
    const gfg_interface *face = &design->base.claim.face;
    const gfg_core *core = &design->base.claim.core;
    gfg_ctx *ctx = face->ctx;
    gfg_names out = {0};
    if (design->counts.luts && core->preset->operation->has_b)
        GFG_PUSH(ctx, out,
                 "Its LUTs are kept whole, so synthesis cannot fold a constant operand into them. "
                 "To multiply by a constant, generate --operation scale, which is far smaller.");
    if (face->has_cells)
        GFG_PUSH(
            ctx, out,
            gfg_format(ctx,
                       "It uses Xilinx's LUT6_2. A tool that lacks that cell needs %s_cells.v too.",
                       face->name));
    if (face->shares > 1)
        GFG_PUSH(ctx, out,
                 "The masking needs uniformly random shares. Do not let synthesis flatten the core "
                 "or retime its registers.");
    if (face->shares > 1 && !core->protection.hpc1)
        GFG_PUSH(ctx, out,
                 "The shares of a must be independent of those of b. If both come from one secret, "
                 "generate --gadget hpc1.");
    if (design->shell)
        GFG_PUSH(ctx, out, reuse_of_logic(design));
    return out;
}

/* A line for each kind of place. */
static void add_places(gfg_names *out, gfg_ctx *ctx, gfg_locals places) {
    if (places.len < 2)
        return;
    GFG_PUSH(ctx, *out, gfg_format(ctx, "at %s:", gfg_counted_as(ctx, places.len, "place")));
    const int first_line = out->len;
    bool *is_shown = GFG_NEW(ctx, bool, places.len);
    int rest = places.len;
    for (int i = 0; i < places.len && out->len < first_line + MOST_PLACE_LINES; i++) {
        const gfg_local own = places.at[i];
        int count = 0;
        for (int k = i; k < places.len; k++)
            if (!is_shown[k] && places.at[k].degree == own.degree &&
                places.at[k].multiplicity == own.multiplicity) {
                is_shown[k] = true;
                count++;
            }
        rest -= count;
        if (count)
            GFG_PUSH(ctx, *out,
                     gfg_format(ctx, "%d of degree %d%s", count, own.degree,
                                own.multiplicity > 1
                                    ? gfg_format(ctx, ", multiplicity %d", own.multiplicity)
                                    : ""));
    }
    if (rest)
        GFG_PUSH(ctx, *out, gfg_counted_as(ctx, rest, "other"));
}

static void add_boxes(gfg_account *out, const gfg_gate_design *d) {
    const gfg_netlist *net = &d->netlist;
    gfg_ctx *ctx = net->fq->ctx;
    int *stages = gfg_input_stages(net), *by_stage = GFG_NEW(ctx, int, GFG_MAX_STAGES + 1),
        cells[GFG_BOXES] = {0};
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        stages[v] = stages[node->x.index] + (node->op == GFG_REGISTER);
        if (node->op == GFG_REGISTER || node->part.role == GFG_MASKS)
            continue;
        by_stage[stages[v]] |= 1 << box_of[node->part.role];
        cells[box_of[node->part.role]] += !node->inner && !(net->partners && net->partners[v] > v);
    }
    for (gfg_diagram_box box = 0; box < GFG_BOXES; box++)
        GFG_PUSH(ctx, out->boxes[box],
                 cells[box] ? gfg_counted_as(ctx, cells[box] * (net->lut ? net->fq->bits : 1),
                                             depth_unit(d))
                            : "only wires here");
    add_places(&out->boxes[GFG_BOX_PRODUCTS], ctx, d->places);
    out->boxes_by_stage = by_stage;
}

/* The members of a group are one part, and so share its last stage. */
static const int *stages_of_values(const gfg_gate_design *d) {
    const gfg_netlist *net = &d->netlist;
    const gfg_derivation *derivation = d->base.claim.core.derivation;
    gfg_ctx *ctx = net->fq->ctx;
    const int *groups = gfg_linear_groups(ctx, derivation);
    int *stages = gfg_input_stages(net), *out = GFG_NEW(ctx, int, derivation->equations.len);
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        int *own = &out[groups[gfg_equation_of(node->part)]];
        stages[v] = stages[node->x.index] + (node->op == GFG_REGISTER);
        if (node->op != GFG_REGISTER && node->part.role >= GFG_PRODUCTS)
            *own = GFG_MAX(*own, stages[v]);
    }
    for (int v = 0; v < derivation->equations.len; v++)
        out[v] = out[groups[v]];
    return out;
}

gfg_account gfg_account_of_gates(const gfg_design *design) {
    const gfg_gate_design *d = gfg_as_gates(design);
    const gfg_claim *claim = &design->claim;
    const gfg_core *core = &claim->core;
    gfg_ctx *ctx = core->ctx;
    const char *cells = gfg_format(ctx, "in GF(%d)", claim->cell_q);
    gfg_account out = {
        gfg_format(ctx, "Construction %s: %s in GF(%d)%s%s, %s, depth %d, latency %d.",
                   algorithm_name(d), gfg_counted_as(ctx, design->cost.products, "product"),
                   d->method ? core->field.fq->p : gfg_title_of(&core->field).q,
                   gfg_terms_in(core) > 1 ? " for each value of a" : "",
                   claim->face.shares > 1 ? " for each pair of shares" : "",
                   gfg_counted_as(ctx, d->counts.additions, "addition"), d->counts.depth,
                   claim->face.timing.latency),
        remarks_on(d),
        .depth_scope = "the arithmetic, and not the control and its multiplexers",
        .factors = cells,
        .sums = cells,
        .scalers = "Constant factors",
        .has_places = !d->shell && d->places.len > 1,
        .changes_basis = d->changes,
        .value_stages = gfg_is_derived(core) ? stages_of_values(d) : NULL};
    add_boxes(&out, d);
    return out;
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

static void describe_construction(gfg_ctx *ctx, json_t *manifest, const gfg_gate_design *design) {
    const gfg_plan *plan = &design->trial.candidate.plan;
    const gfg_ints binomials = design->algorithm.binomials;
    const gfg_divisor_names names = design->algorithm.divisors;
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

static void describe_counts(gfg_ctx *ctx, json_t *manifest, const gfg_gate_design *d) {
    static const char *const steps[GFG_STEP_COUNT] = {
        "evaluate",    "fold",   "transform", "local",  "gather",
        "interpolate", "reduce", "mask",      "invert", "map"};
    const gfg_counts *c = &d->counts;
    const gfg_request *request = &d->base.request;
    json_t *by_step = gfg_json_own(ctx, json_object());
    for (int step = 0; step < GFG_STEP_COUNT; step++)
        if (c->step_additions[step])
            gfg_json_put(ctx, by_step, "{s:i}", steps[step], c->step_additions[step]);
    const bool ends_in_logic = !request->shape.stages || c->stage_depths[c->latency] > 0;
    gfg_json_put(ctx, manifest, "{s:i, s:i, s:O, s:i, s:i, s:i, s:O, s:O, s:O, s:i, s:O, s:s, s:b}",
                 "products", c->products, "additions", c->additions, "additions_by_stage", by_step,
                 "scalings", c->scalings, "depth", c->depth, "gate_depth", c->gate_depth, "luts",
                 gfg_json_count(ctx, c->luts), "total_luts", gfg_json_count(ctx, d->base.cost.luts),
                 "lut_depth", gfg_json_count(ctx, request->lut ? gfg_lut_depth(d) : 0), "dsps", 0,
                 "stage_depths", gfg_json_ints(ctx, c->stage_depths, c->latency + ends_in_logic),
                 "depth_unit", depth_unit(d), "is_estimate",
                 d->base.cost.luts && (!c->luts || d->shell));
    if (!request->shape.prepared)
        return;
    const gfg_counts outside = gfg_count(&d->prepare);
    gfg_json_put(ctx, manifest, "{s:{s:i, s:i, s:i, s:O}}", "prepare", "additions",
                 outside.additions, "scalings", outside.scalings, "depth", outside.depth, "luts",
                 gfg_json_count(ctx, outside.luts));
}

void gfg_describe_gates(json_t *manifest, const gfg_design *design) {
    static const char *const refreshes[] = {NULL, "products", "places", "output"};
    const gfg_gate_design *d = gfg_as_gates(design);
    const gfg_claim *claim = &design->claim;
    gfg_ctx *ctx = claim->face.ctx;
    gfg_json_put(
        ctx, manifest, "{s:s, s:b, s:i, s:s}", "algorithm", algorithm_name(d), "symmetric",
        gfg_algorithm_symmetric(&d->algorithm), "cell_q", claim->cell_q, "proof",
        gfg_is_derived(&claim->core)
            ? gfg_count_derivation(ctx, claim->core.derivation).inverses
                  ? "layer by layer on pairs of basis elements, and each inverse on every input"
                  : "layer by layer, on every pair of basis elements"
        : d->parts              ? "by following the exponent through its proved parts"
        : d->method             ? "on every input"
        : design->cost.products ? "on every pair of basis elements"
                                : "on every basis element");
    if (d->method)
        gfg_json_put(ctx, manifest, "{s:s}", "products_in", gfg_format(ctx, "%d", claim->cell_q));
    describe_counts(ctx, manifest, d);
    if (gfg_core_masked(&claim->core))
        gfg_json_put(ctx, manifest, "{s:s, s:s}", "refresh", refreshes[d->trial.refresh], "gadget",
                     claim->core.protection.hpc1 ? "hpc1" : "dom");
    if (d->parts)
        gfg_json_put(ctx, manifest, "{s:{s:i, s:i, s:i}}", "schedule", "stages",
                     design->request.shape.stages, "power",
                     claim->parts.at[claim->parts.len - 1].core.preset->power, "multiplications",
                     gfg_schedule_in(d).multiplications);
    describe_construction(ctx, manifest, d);
}
