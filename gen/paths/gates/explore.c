#include "paths/gates/explore.h"

#include "gates/netlist/assemble.h"
#include "paths/gates/base_field.h"
#include "paths/gates/product_of.h"
#include "search/contest.h"

/* The estimate of LUTs that are left to synthesis may be this many percent of the true number. */
enum { HIGHEST_ESTIMATE = 130 };

/* The finalists, each with its registers. In a pipeline, depth costs flip-flops or clock rate, so
 * each is built again with maps that may not get deeper. */
static gfg_designs completed(const gfg_goal *goal, gfg_designs *built,
                             const gfg_gate_design *blank) {
    static const gfg_goal throughput = {.order = {GFG_BY_SIZE_TIMES_PERIOD}};
    const gfg_request *r = &blank->base.request;
    const gfg_designs logic = gfg_finalists(built, blank);
    gfg_designs out = {0};
    for (int i = 0; i < logic.len; i++) {
        const gfg_cost *own = &logic.at[i]->cost;
        const gfg_goal limits = {
            .bounds = {{GFG_BY_DEPTH, own->depth - 1},
                       {GFG_BY_PRODUCTS, own->products},
                       {GFG_BY_LOGIC, own->logic + own->logic * GFG_PRICE_OF_DEPTH / 100}}};
        gfg_gate_design other = *gfg_as_gates(logic.at[i]);
        gfg_design *whole = gfg_complete(&other, goal);
        GFG_PUSH(r->core.ctx, out, whole);
        if ((whole->cost.stages < 2 && !r->bounds.khz) ||
            whole->request.objective == GFG_OPTIMIZE_DEPTH)
            continue;
        other.trial.shallow = true;
        gfg_progress(r->core.ctx, "building a shallower circuit");
        gfg_attempt(&other);
        gfg_design *shallow =
            gfg_broken_bound(&limits, &other.base.cost) ? NULL : gfg_complete(&other, goal);
        if (shallow && r->bounds.khz)
            GFG_PUSH(r->core.ctx, out, shallow);
        else if (shallow && gfg_beats(&throughput, &shallow->cost, &whole->cost))
            out.at[out.len - 1] = shallow;
    }
    if (r->objective == GFG_OPTIMIZE_AREA && !r->bounds.khz)
        gfg_keep_one_width(&out, gfg_best_of(out, &(gfg_goal){.order = {GFG_BY_LOGIC}}));
    return out;
}

/* The size of cells in F_q is an estimate, and a circuit on bits must beat the least that they
 * take. */
static bool lose_to(const gfg_request *request, gfg_designs others, gfg_designs on_bits) {
    const gfg_goal goal = gfg_plain_goal(request),
                   first = {{goal.order[0]}, .bounds = {{GFG_BY_STAGES, GFG_MAX_STAGES}}};
    const gfg_gate_design *d = gfg_as_gates(gfg_best_of(others, &goal));
    gfg_cost least = d->base.cost;
    if (gfg_is_left_to_synthesis(&d->netlist))
        least.size = least.size * 100 / HIGHEST_ESTIMATE;
    else if (!d->netlist.lut && d->netlist.fq->e > 1)
        least.size = gfg_count_gates(&d->netlist, GFG_OPTIMIZE_AREA) +
                     (int64_t)GFG_FLIP_FLOP_GATES * d->counts.flip_flops;
    return gfg_beats(&first, &gfg_best_of(on_bits, &goal)->cost, &least);
}

/* A circuit that is born on bits is far deeper than the others, so it meets them only with its
 * registers. `for_logic` says that neither those nor the depth count. */
static gfg_designs wholes(gfg_designs *built, gfg_gate_design blank, bool for_logic) {
    const gfg_request r = blank.base.request;
    const gfg_problem problem = gfg_request_problem(&r);
    const gfg_tuning tuning = gfg_request_tuning(&r, 0);
    const gfg_goal goal = gfg_goal_of(&r);
    gfg_designs on_bits = {0};
    blank.base.request.construction = &gfg_fft;
    if (gfg_request_is_free(&r) && gfg_fft.may_win(&blank.product, &problem, &tuning))
        on_bits = completed(&goal, built, &blank);
    if (on_bits.len && (for_logic || r.objective == GFG_OPTIMIZE_RANK) &&
        gfg_fft_is_ahead(&blank.product, &problem, &tuning))
        return on_bits;
    blank.base.request = r;
    gfg_designs others = completed(&goal, built, &blank);
    const bool meet_by_goal = !r.shape.prepared ? r.bounds.luts || r.bounds.khz
                                                : r.bounds.khz && r.objective == GFG_OPTIMIZE_AREA;
    if (!meet_by_goal)
        return !others.len || (on_bits.len && lose_to(&r, others, on_bits)) ? on_bits : others;
    for (int i = 0; i < on_bits.len; i++)
        GFG_PUSH(r.core.ctx, others, on_bits.at[i]);
    return others;
}

static bool is_on_bits(const gfg_design *design) {
    return gfg_as_gates(design)->trial.candidate.construction->gives_bits;
}

/* The bound is on the logic, so the choice is made without registers. It is in the units of the
 * first circuit that is not born on bits. */
static gfg_designs within_depth(gfg_gate_design blank) {
    gfg_request *r = &blank.base.request;
    const int depth = r->bounds.depth;
    r->shape.stages = r->levels = r->bounds.khz = r->bounds.depth = 0;
    r->shape.late_b = false;
    const gfg_goal goal = gfg_plain_goal(r);
    gfg_designs built = {0}, all = {0};
    const gfg_design *smallest = gfg_best_of(wholes(&built, blank, false), &goal);
    if (!smallest)
        return all;
    const gfg_design *like = built.at[0];
    for (int i = built.len - 1; i >= 0; i--)
        like = is_on_bits(built.at[i]) ? like : built.at[i];
    r->bounds.depth = depth;
    gfg_designs lists[] = {built, gfg_between_small_and_shallow(&blank, like), {0}};
    if (!r->construction && is_on_bits(smallest) && gfg_same_units(smallest, like)) {
        r->construction = &gfg_fft;
        lists[2] = gfg_between_small_and_shallow(&blank, like);
    }
    for (int k = 0; k < GFG_LENGTH(lists); k++)
        for (int i = 0; i < lists[k].len; i++)
            if (gfg_same_units(lists[k].at[i], like))
                GFG_PUSH(r->core.ctx, all, lists[k].at[i]);
    return all;
}

/* For a digit-serial core in a basis that its step cannot work in. */
static const gfg_netlist *changes_of_basis(const gfg_request *request) {
    const gfg_core *core = &request->core;
    const gfg_basis_kind *basis = core->basis.kind;
    if (!request->shape.digit || basis == &gfg_polynomial_basis || basis == &gfg_montgomery_basis ||
        basis == &gfg_native_basis)
        return NULL;
    const gfg_sharing alone = {.terms = 1, .lanes = 1};
    gfg_tuning tuning = gfg_request_tuning(
        request, request->objective == GFG_OPTIMIZE_AREA ? GFG_AREA_EFFORT : GFG_SKETCH_EFFORT);
    tuning.objective = request->bounds.depth ? GFG_OPTIMIZE_DEPTH : tuning.objective;
    gfg_netlist *nets = GFG_NEW(core->ctx, gfg_netlist, 2);
    for (int back = 0; back < 2; back++) {
        gfg_algorithm map = {0};
        gfg_chain_push(&map.w, gfg_map_from(back ? core->basis.from_field : core->basis.to_field,
                                            GFG_STEP_EVALUATE));
        const gfg_lowered lowered =
            gfg_lower(&map, &alone, &tuning, GFG_REFRESH_OUTPUT, GFG_ADD_PRODUCTS, false);
        const gfg_netlist net = gfg_assemble(&lowered, alone, core->protection, core->field.msb);
        nets[back] = gfg_finish_luts(&net);
    }
    return nets;
}

/* A winner that was chosen without its registers, or without some lanes, is built again. */
void gfg_explore_gates(gfg_search *search) {
    const gfg_request *request = &search->request;
    gfg_progress(request->core.ctx, "planning");
    gfg_gate_design blank = {{&gfg_gate_path, .request = *request},
                             .obligation = gfg_obligation_of(&request->core)};
    blank.product = gfg_product_of(request, &blank.obligation);
    blank.changes = changes_of_basis(request);
    gfg_designs built = {0};
    gfg_designs all =
        request->bounds.depth ? within_depth(blank) : wholes(&built, blank, !request->shape.stages);
    if (all.len &&
        (request->bounds.depth || all.at[0]->request.core.preset != request->core.preset)) {
        gfg_gate_design winner = *gfg_as_gates(gfg_best_of(all, &search->goal));
        const gfg_objective objective = winner.base.request.objective;
        winner.base.request = *request;
        winner.base.request.objective = objective;
        gfg_progress(request->core.ctx, "building the chosen circuit");
        gfg_attempt(&winner);
        all.at[0] = gfg_complete(&winner, &search->goal);
        all.len = 1;
        built.len = 0;
    }
    gfg_enter_gates(search, all);
    for (int i = 0; i < built.len; i++)
        if (gfg_same_units(built.at[i], search->best))
            gfg_record(search, &built.at[i]->cost);
}
