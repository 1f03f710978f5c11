#include "search/design.h"

#include <string.h>

#include "gates/netlist/append.h"
#include "gates/netlist/assemble.h"
#include "hardware/budget.h"
#include "search/attempt.h"
#include "search/complete.h"
#include "search/margins.h"
#include "search/product_of.h"
#include "search/rivals.h"

gfg_netlist gfg_design_unprepared(const gfg_design *design) {
    const gfg_netlist *core = &design->netlist, *prepare = &design->prepare;
    if (!prepare->outputs.len)
        return *core;
    const int length = prepare->outputs.len, n = prepare->widths[GFG_PORT_B],
              first = core->widths[GFG_PORT_A], terms = core->widths[GFG_PORT_B] / length;
    gfg_netlist out = gfg_netlist_new(
        core->fq, (const int[GFG_INPUTS]){first, terms * n, core->widths[GFG_PORT_D]});
    gfg_term *inputs = GFG_NEW(core->fq->ctx, gfg_term, gfg_first_gate(core));
    for (int i = 0; i + 1 < gfg_first_gate(core); i++)
        inputs[i] = (gfg_term){1 + i + (i < first ? 0 : terms * (n - length)), 1};
    for (ptrdiff_t term = 0; term < terms; term++)
        memcpy(inputs + first + term * length,
               gfg_append_gates(&out, prepare, gfg_port_inputs(&out, GFG_PORT_B) + term * n),
               (size_t)length * sizeof *inputs);
    out.outputs = (gfg_terms){gfg_append_gates(&out, core, inputs), core->outputs.len, 0};
    return out;
}

static bool build_within_depth(gfg_design *design, const gfg_request *request,
                               const gfg_product *product) {
    gfg_request logic = gfg_as_rival(request), whole = *request;
    logic.shape.stages = logic.levels = logic.khz = logic.max_depth = 0;
    logic.shape.late_b = false;
    gfg_points points = {0};
    if (!gfg_build_freely(design, &points, &logic, product, false))
        return false;
    logic.max_depth = request->max_depth;
    const gfg_point own = gfg_point_of(design);
    gfg_explore_depths(&points, &logic, product);
    if (!request->construction && design->trial.candidate.construction->gives_bits &&
        gfg_compares_with(points.at, &own)) {
        logic.construction = design->trial.candidate.construction;
        gfg_explore_depths(&points, &logic, product);
    }
    const gfg_point *best =
        gfg_smallest_within(request->core.field.fq->ctx, points, request->max_depth);
    whole.objective = best->objective;
    *design = gfg_attempt(&whole, product, &best->trial, best->effort);
    if (gfg_most_depth(design) > request->max_depth)
        gfg_reject_depth(request->core.field.fq->ctx, request->max_depth, gfg_most_depth(design));
    gfg_complete(design);
    design->request.objective = request->objective;
    return true;
}

static void give_all_lanes(gfg_design *design, const gfg_request *request) {
    const gfg_design winner = *design;
    gfg_request whole = *request;
    whole.objective = winner.tried_for;
    *design = gfg_final_build(&whole, &winner.product, &winner.trial);
    gfg_complete(design);
    design->request.objective = request->objective;
}

/* Each value on each port gets one. */
static void add_changes_of_basis(gfg_design *design) {
    const gfg_core *core = &design->request.core;
    const gfg_sharing alone = {.terms = 1, .lanes = 1};
    const int max_depth = design->request.max_depth;
    gfg_tuning tuning =
        gfg_request_tuning(&design->request, gfg_final_effort(design->request.objective));
    tuning.objective = max_depth ? GFG_OPTIMIZE_DEPTH : tuning.objective;
    gfg_netlist *nets = GFG_NEW(core->field.fq->ctx, gfg_netlist, 2);
    for (int back = 0; back < 2; back++) {
        gfg_algorithm map = {0};
        gfg_chain_push(&map.w, gfg_map_from(back ? core->basis.from_field : core->basis.to_field,
                                            GFG_STEP_EVALUATE));
        const gfg_lowered lowered =
            gfg_lower(&map, &alone, &tuning, GFG_REFRESH_OUTPUT, GFG_ADD_PRODUCTS, false);
        const gfg_netlist net = gfg_assemble(&lowered, alone, core->protection, core->field.msb);
        nets[back] = gfg_finish_luts(&net);
    }
    for (gfg_port port = 0; port < GFG_PORTS; port++) {
        const gfg_counts counts = gfg_count(&nets[port == GFG_PORT_C]);
        gfg_add_counts(&design->counts, &counts, gfg_layout_of(core, port).count);
    }
    design->changes = nets;
    if (max_depth && design->counts.depth > max_depth)
        gfg_reject_depth(core->field.fq->ctx, max_depth, design->counts.depth);
}

static void adopt_basis(gfg_design *design) {
    gfg_core *core = &design->request.core;
    const gfg_mat own = design->algorithm.basis;
    core->basis.to_field = own.at ? own : gfg_mat_identity(core->field.fq, core->field.n);
    core->basis.from_field = gfg_mat_inverse(core->basis.to_field);
}

bool gfg_design_build(gfg_design *design, const gfg_request *request) {
    gfg_ctx *ctx = request->core.field.fq->ctx;
    gfg_progress(ctx, "planning");
    gfg_obligation obligation = gfg_obligation_of(&request->core);
    const gfg_product product = gfg_product_of(request, &obligation);
    gfg_points points = {0};
    if (!(request->max_depth
              ? build_within_depth(design, request, &product)
              : gfg_build_freely(design, &points, request, &product, !request->shape.stages)))
        return false;
    const gfg_alternative shallower = gfg_shallower_than(design, points);
    if (design->request.core.sharing.lanes < request->core.sharing.lanes)
        give_all_lanes(design, request);
    if (request->objective == GFG_OPTIMIZE_AREA)
        design->shallower = shallower;
    const gfg_basis_kind *basis = request->core.basis.kind;
    if (basis == &gfg_native_basis) {
        adopt_basis(design);
        obligation = gfg_obligation_of(&design->request.core);
    } else if (design->shell && basis != &gfg_polynomial_basis && basis != &gfg_montgomery_basis)
        add_changes_of_basis(design);
    gfg_conclude(design, &obligation);
    return true;
}

int64_t gfg_estimate_for_area(const gfg_design *design, const gfg_request *given) {
    static const gfg_construction *const rivals[] = {&gfg_crt, &gfg_karatsuba, &gfg_schoolbook};
    gfg_ctx *ctx = given->core.field.fq->ctx;
    gfg_progress(ctx, "estimating the size for area");
    const uint64_t mark = gfg_mark(ctx);
    gfg_request request = *given;
    request.objective = GFG_OPTIMIZE_AREA;
    int64_t least = INT64_MAX;
    const int count = gfg_field_width(&request.core.field) <= GFG_MOST_BITS_FOR_ALL_RIVALS
                          ? GFG_LENGTH(rivals)
                          : 1;
    for (int i = 0; i < count; i++) {
        request.construction = rivals[i];
        const gfg_trials list = gfg_trials_for(&request, &design->product);
        if (list.len) {
            const int64_t area =
                gfg_attempt(&request, &design->product, &list.at[0], 0).unpipelined.area;
            least = GFG_MIN(least, area);
        }
    }
    gfg_release(ctx, mark);
    return least;
}

const char *gfg_design_refusal(const gfg_request *request) {
    const gfg_obligation obligation = gfg_obligation_of(&request->core);
    const gfg_product product = gfg_product_of(request, &obligation);
    return gfg_why_no_trials(request, &product);
}
