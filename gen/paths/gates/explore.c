#include "paths/gates/explore.h"

#include "gates/netlist/assemble.h"
#include "paths/gates/attempt.h"
#include "paths/gates/base_field.h"
#include "paths/gates/complete.h"
#include "paths/gates/product_of.h"
#include "search/contest.h"

/* The final build saves unevenly, so constructions this close (in percent) are both finished. It
 * changes the registers and the pairs of LUTs more, so where those count the leaders all are. */
enum { CLOSE_CALL = 8, LEADERS = 6 };
/* A pipeline's logic may grow by so many percent to be shallower. */
enum { PRICE_OF_DEPTH = 5 };
/* Further lanes repeat these, and hardly change which candidate is best. With more bits in port a,
 * a build takes gigabytes, so only the winner gets all its lanes. */
enum { FEW_LANES = 4, MOST_BITS_IN_RIVALS = 16384 };
/* With more bits than the first, crt alone gives a good estimate of the least area, and the least
 * depth costs much more. */
enum { SMALL_FIELD = 64, MOST_BITS_FOR_RANK = 256 };
/* The estimate of LUTs that are left to synthesis may be this many percent of the true number. */
enum { HIGHEST_ESTIMATE = 130 };
/* The percent of its levels that each map of a promising circuit is to lose. */
static const int squeezes[] = {25, 50};
/* The final build may take this many levels from a sketch. */
enum { DEPTH_MARGIN = 1 };

static const gfg_goal least_logic = {.order = {GFG_BY_LOGIC, GFG_BY_MOST_DEPTH}};

/* A design for each trial. `blank` has all but that. */
static void list(gfg_designs *out, const gfg_gate_design *blank) {
    const gfg_trials trials = gfg_trials_for(&blank->base.request, &blank->product);
    for (int i = 0; i < trials.len; i++) {
        gfg_gate_design *d = gfg_copy_of_gates(blank);
        d->trial = trials.at[i];
        d->effort = GFG_SKETCH_EFFORT;
        while (gfg_constructions[d->base.family] != d->trial.candidate.construction)
            d->base.family++;
        GFG_PUSH(d->base.request.core.ctx, *out, &d->base);
    }
}

static void keep_few_lanes(gfg_core *core) {
    if (core->preset->sharing.lanes > FEW_LANES)
        *core = gfg_with_sharing(*core, core->preset->sharing.terms, FEW_LANES);
}

/* A b that comes in one stage holds back each form of a that is ready sooner. Candidates of about
 * one size then differ by a third in their registers, so those are placed and counted too. */
static gfg_cost build(gfg_design *design) {
    const gfg_request *r = &design->request;
    gfg_attempt(gfg_as_gates(design));
    if (r->shape.late_b && !r->bounds.khz && r->objective == GFG_OPTIMIZE_AREA)
        design->cost.size = gfg_complete(gfg_as_gates(design), NULL)->base.cost.size;
    return design->cost;
}

static gfg_cost measure(gfg_design *design) {
    return build(&gfg_copy_of_gates(gfg_as_gates(design))->base);
}

static gfg_cost sketch(gfg_design *design) {
    gfg_gate_design own = *gfg_as_gates(design);
    keep_few_lanes(&own.base.request.core);
    return build(&own.base);
}

static bool is_on_bits(const gfg_design *design) {
    return gfg_as_gates(design)->trial.candidate.construction->gives_bits;
}

/* Sketches the trials for one objective, and finishes the close ones. Adds the best, or for a clock
 * rate all, since only their pipelines can tell. Where there is no product to save, only the area
 * is left. */
static void finish_for(gfg_designs *out, gfg_designs *all_built, const gfg_gate_design *blank) {
    const gfg_request *r = &blank->base.request;
    const gfg_goal goal = gfg_plain_goal(r);
    const bool for_area = r->objective == GFG_OPTIMIZE_AREA;
    gfg_designs all = {0};
    list(&all, blank);
    if (all.len > 1)
        gfg_measure_all(all, sketch, false);
    all = gfg_shortlist(all, &goal,
                        (r->shape.late_b && for_area) || r->shape.dual_luts
                            ? (gfg_quota){.places = LEADERS}
                            : (gfg_quota){.is_close = true,
                                          .percent = for_area ? CLOSE_CALL : 0,
                                          .by_family = true});
    for (int i = 0; i < all.len; i++)
        if (for_area || (blank->product.linear.len && r->objective == GFG_OPTIMIZE_RANK))
            gfg_as_gates(all.at[i])->effort = GFG_AREA_EFFORT;
    gfg_measure_all(all, build, true);
    const gfg_design *best = gfg_best_of(all, &goal);
    for (int i = 0; i < all.len; i++) {
        GFG_PUSH(r->core.ctx, *all_built, all.at[i]);
        if (r->bounds.khz || all.at[i] == best)
            GFG_PUSH(r->core.ctx, *out, all.at[i]);
    }
}

/* Each objective has its own trials, and another's may happen to be the smallest or the shallowest.
 * In a large field over F_2 or F_3, area's own are far ahead, unless it needs a change of basis or
 * the user names a construction. */
static bool is_worth_trying(const gfg_gate_design *blank, gfg_objective other) {
    const gfg_request *r = &blank->base.request;
    const int bits = gfg_core_width(&r->core);
    if (other == r->objective || r->objective == GFG_OPTIMIZE_RANK ||
        (r->construction && r->construction->gives_bits))
        return false;
    return other != GFG_OPTIMIZE_RANK
               ? bits <= SMALL_FIELD
               : r->objective == GFG_OPTIMIZE_AREA &&
                     (bits <= MOST_BITS_FOR_RANK || blank->product.before.at ||
                      !gfg_request_is_free(r) || r->core.field.fq->q > 3);
}

/* The finished logic of each objective that is worth trying, and that is close to the best. A
 * user's own module declares the width of a prepared b, so only less logic may change that. */
static gfg_designs finalists(gfg_designs *all_built, gfg_gate_design blank) {
    const gfg_request own = blank.base.request;
    const bool for_area = own.objective == GFG_OPTIMIZE_AREA;
    const gfg_goal goal = for_area ? (gfg_goal){.order = {GFG_BY_LOGIC}} : gfg_plain_goal(&own);
    gfg_designs all = {0}, out = {0};
    finish_for(&all, all_built, &blank);
    const gfg_design *best = gfg_best_of(all, &goal);
    for (gfg_objective other = 0; best && other <= GFG_OPTIMIZE_DEPTH; other++) {
        gfg_gate_design guest = blank;
        guest.base.request.objective = other;
        if (is_worth_trying(&blank, other))
            finish_for(&all, all_built, &guest);
    }
    for (int i = 0; i < all.len && for_area; i++)
        if (gfg_same_units(&all.at[i]->cost, &best->cost) &&
            gfg_beats(&goal, &all.at[i]->cost, &best->cost))
            best = all.at[i];
    for (int i = 0; i < all.len; i++)
        if (own.bounds.khz
                ? for_area || all.at[i]->request.objective == own.objective ||
                      all.at[i]->cost.prepared_width == best->cost.prepared_width
                : gfg_same_units(&all.at[i]->cost, &best->cost) &&
                      all.at[i]->cost.prepared_width == best->cost.prepared_width &&
                      gfg_is_close(&goal, &all.at[i]->cost, &best->cost, for_area * PRICE_OF_DEPTH))
            GFG_PUSH(own.core.ctx, out, all.at[i]);
    return out;
}

/* Each with its registers. In a pipeline, depth costs flip-flops or clock rate, so each is built
 * again with maps that may not get deeper. */
static gfg_designs completed(const gfg_search *search, gfg_designs logic) {
    gfg_ctx *ctx = search->request.core.ctx;
    gfg_designs out = {0};
    for (int i = 0; i < logic.len; i++) {
        gfg_gate_design *other = gfg_copy_of_gates(gfg_as_gates(logic.at[i]));
        gfg_design *whole = &gfg_complete(other, &search->goal)->base;
        const gfg_cost *own = &logic.at[i]->cost;
        const gfg_goal pays = {
            {GFG_BY_SIZE_TIMES_PERIOD},
            .bounds = {{GFG_BY_DEPTH, own->depth - 1},
                       {GFG_BY_PRODUCTS, own->products},
                       {GFG_BY_LOGIC, own->logic + own->logic * PRICE_OF_DEPTH / 100}}};
        GFG_PUSH(ctx, out, whole);
        if ((whole->cost.stages < 2 && !search->request.bounds.khz) ||
            whole->request.objective == GFG_OPTIMIZE_DEPTH)
            continue;
        other->trial.shallow = true;
        gfg_progress(ctx, "building a shallower circuit");
        gfg_attempt(other);
        if (gfg_broken_bound(&pays, &other->base.cost))
            continue;
        gfg_design *shallow = &gfg_complete(other, &search->goal)->base;
        if (search->request.bounds.khz)
            GFG_PUSH(ctx, out, shallow);
        else if (gfg_beats(&(gfg_goal){.order = {GFG_BY_SIZE_TIMES_PERIOD}}, &shallow->cost,
                           &whole->cost))
            out.at[out.len - 1] = shallow;
    }
    return out;
}

/* The size of cells in F_q is an estimate, and a circuit on bits must beat the least that they
 * take. */
static bool loses_to(const gfg_goal *goal, const gfg_design *whole, const gfg_design *on_bits) {
    const gfg_gate_design *d = gfg_as_gates(whole);
    gfg_cost least = whole->cost;
    if (gfg_is_left_to_synthesis(&d->netlist))
        least.size = least.size * 100 / HIGHEST_ESTIMATE;
    else if (!d->netlist.lut && d->netlist.fq->e > 1)
        least.size = gfg_count_gates(&d->netlist, GFG_OPTIMIZE_AREA) +
                     (int64_t)GFG_FLIP_FLOP_GATES * d->counts.flip_flops;
    const gfg_goal first = {{goal->order[0]}, .bounds = {{GFG_BY_STAGES, GFG_MAX_STAGES}}};
    return gfg_beats(&first, &on_bits->cost, &least);
}

/* A circuit that is born on bits is far deeper than the others, so it meets them only with its
 * registers. `for_logic` says that neither those nor the depth count. */
static gfg_designs wholes(const gfg_search *search, gfg_designs *all_built,
                          const gfg_gate_design *blank, bool for_logic) {
    const gfg_request *r = &blank->base.request;
    const gfg_problem problem = gfg_request_problem(r);
    const gfg_tuning tuning = gfg_request_tuning(r, 0);
    const gfg_goal goal = gfg_plain_goal(r);
    gfg_gate_design fft = *blank;
    fft.base.request.construction = &gfg_fft;
    const gfg_designs on_bits =
        gfg_request_is_free(r) && gfg_fft.may_win(&blank->product, &problem, &tuning)
            ? completed(search, finalists(all_built, fft))
            : (gfg_designs){0};
    if (on_bits.len && (for_logic || r->objective == GFG_OPTIMIZE_RANK) &&
        gfg_fft_is_ahead(&blank->product, &problem, &tuning))
        return on_bits;
    gfg_designs others = completed(search, finalists(all_built, *blank));
    const bool meet_by_goal =
        r->bounds.luts || (r->bounds.khz && r->objective == GFG_OPTIMIZE_AREA);
    for (int i = 0; i < on_bits.len && meet_by_goal; i++)
        GFG_PUSH(r->core.ctx, others, on_bits.at[i]);
    return !meet_by_goal && on_bits.len &&
                   (!others.len ||
                    loses_to(&goal, gfg_best_of(others, &goal), gfg_best_of(on_bits, &goal)))
               ? on_bits
               : others;
}

/* Adds the circuits between the smallest and the shallowest. A looser bound only finishes more. */
static void add_depths(gfg_designs *all, const gfg_gate_design *blank, const gfg_design *like) {
    gfg_ctx *ctx = blank->base.request.core.ctx;
    gfg_designs fresh = {0}, sketches = {0};
    for (gfg_objective objective = GFG_OPTIMIZE_AREA; objective <= GFG_OPTIMIZE_DEPTH;
         objective++) {
        gfg_gate_design own = *blank;
        own.base.request.objective = objective;
        list(&fresh, &own);
    }
    for (int round = 0; round < 3; round++) {
        gfg_measure_all(fresh, measure, false);
        for (int i = 0; i < fresh.len; i++)
            if (gfg_same_units(&fresh.at[i]->cost, &like->cost)) {
                GFG_PUSH(ctx, sketches, fresh.at[i]);
                GFG_PUSH(ctx, *all, fresh.at[i]);
            }
        const gfg_designs promising = gfg_shortlist(
            sketches, &least_logic,
            (gfg_quota){
                .is_close = true, .percent = CLOSE_CALL, .by_family = round, .by_depth = true});
        fresh.len = 0;
        for (int i = 0; i < promising.len; i++)
            for (int k = 0; k < (round ? 1 : GFG_LENGTH(squeezes)); k++) {
                gfg_gate_design *next = gfg_copy_of_gates(gfg_as_gates(promising.at[i]));
                next->trial.squeeze = round ? next->trial.squeeze : squeezes[k];
                next->effort = round ? GFG_AREA_EFFORT : next->effort;
                if (round ? next->base.cost.most_depth <=
                                blank->base.request.bounds.depth + DEPTH_MARGIN
                          : next->base.request.objective == GFG_OPTIMIZE_AREA)
                    GFG_PUSH(ctx, fresh, &next->base);
            }
    }
}

/* The same trial, for the whole request. */
static gfg_designs rebuilt(const gfg_search *search, const gfg_design *winner) {
    gfg_gate_design d = *gfg_as_gates(winner);
    d.base.request = search->request;
    d.base.request.objective = winner->request.objective;
    gfg_progress(search->request.core.ctx, "building the chosen circuit");
    gfg_attempt(&d);
    gfg_designs out = {0};
    GFG_PUSH(search->request.core.ctx, out, &gfg_complete(&d, &search->goal)->base);
    return out;
}

/* The bound is on the logic, so the choice is made without registers. */
static gfg_designs within_depth(const gfg_search *search, gfg_gate_design blank) {
    gfg_request *logic = &blank.base.request;
    logic->shape.stages = logic->levels = logic->bounds.khz = logic->bounds.depth = 0;
    logic->shape.late_b = false;
    const gfg_search plain = {*logic, .goal = gfg_goal_of(logic)};
    gfg_designs built = {0}, all = {0};
    const gfg_design *smallest = gfg_best_of(wholes(&plain, &built, &blank, false), &plain.goal);
    if (!smallest)
        return all;
    for (int i = 0; i < built.len; i++)
        if (gfg_same_units(&built.at[i]->cost, &smallest->cost))
            GFG_PUSH(logic->core.ctx, all, built.at[i]);
    logic->bounds.depth = search->request.bounds.depth;
    add_depths(&all, &blank, smallest);
    if (!logic->construction && is_on_bits(smallest)) {
        logic->construction = &gfg_fft;
        add_depths(&all, &blank, smallest);
    }
    return rebuilt(search, gfg_best_of(all, &search->goal));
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

void gfg_explore_gates(gfg_search *search) {
    const gfg_request *request = &search->request;
    gfg_progress(request->core.ctx, "planning");
    gfg_obligation *obligation = GFG_NEW(request->core.ctx, gfg_obligation, 1);
    *obligation = gfg_obligation_of(&request->core);
    gfg_gate_design blank = {{&gfg_gate_path, .request = *request},
                             obligation,
                             gfg_product_of(request, obligation),
                             .changes = changes_of_basis(request)};
    if (gfg_port_width(&request->core, GFG_PORT_A) > MOST_BITS_IN_RIVALS)
        keep_few_lanes(&blank.base.request.core);
    const bool has_all_lanes = blank.base.request.core.preset == request->core.preset;
    gfg_designs built = {0}, all = request->bounds.depth
                                       ? within_depth(search, blank)
                                       : wholes(search, &built, &blank, !request->shape.stages);
    if (all.len && !has_all_lanes && !request->bounds.depth)
        all = rebuilt(search, gfg_best_of(all, &search->goal));
    gfg_enter_gates(search, all);
    for (int i = 0; i < built.len && has_all_lanes; i++)
        if (gfg_same_units(&built.at[i]->cost, &search->best->cost))
            gfg_record(search, &built.at[i]->cost);
}

int64_t gfg_estimate_for_area(const gfg_gate_design *design) {
    static const gfg_construction *const rivals[] = {&gfg_crt, &gfg_karatsuba, &gfg_schoolbook};
    gfg_gate_design blank = {{&gfg_gate_path, .request = design->base.request},
                             .product = design->product};
    gfg_request *request = &blank.base.request;
    gfg_progress(request->core.ctx, "estimating the size for area");
    request->objective = GFG_OPTIMIZE_AREA;
    request->shape.late_b = false;
    gfg_designs firsts = {0};
    for (int i = 0; i < (gfg_core_width(&request->core) <= SMALL_FIELD ? GFG_LENGTH(rivals) : 1);
         i++) {
        const int count = firsts.len;
        request->construction = rivals[i];
        list(&firsts, &blank);
        if (firsts.len > count)
            gfg_as_gates(firsts.at[(firsts.len = count + 1) - 1])->effort = 0;
    }
    gfg_measure_all(firsts, measure, false);
    return firsts.len ? gfg_best_of(firsts, &least_logic)->cost.logic : INT64_MAX;
}
