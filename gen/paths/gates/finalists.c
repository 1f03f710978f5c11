#include "paths/gates/explore.h"

#include "search/contest.h"

/* Where the registers or the pairs of LUTs count, so many are finished: the final build changes
 * those more than the logic. */
enum { LEADERS = 6 };
/* Further lanes repeat these, and hardly change which candidate is best. With more bits in port a,
 * a build takes gigabytes, so only the winner gets all its lanes. */
enum { FEW_LANES = 4, MOST_BITS_IN_RIVALS = 16384 };
/* With more bits than the first, crt alone gives a good estimate of the least area, and the least
 * depth costs much more. */
enum { SMALL_FIELD = 64, MOST_BITS_FOR_RANK = 256 };
/* The final build saves unevenly, so constructions this close (in percent) are both finished. It
 * may also take so many levels from a sketch. */
enum { CLOSE_CALL = 8, DEPTH_MARGIN = 1 };
/* The percent of its levels that each map of a promising circuit is to lose. */
static const int squeezes[] = {25, 50};

static const gfg_goal least_logic = {.order = {GFG_BY_LOGIC, GFG_BY_MOST_DEPTH}};

static void keep_few_lanes(gfg_core *core) {
    if (core->preset->sharing.lanes > FEW_LANES && !gfg_is_derived(core))
        *core = gfg_with_sharing(*core, core->preset->sharing.terms, FEW_LANES);
}

/* A design for each trial of this objective. */
static void list(gfg_designs *out, gfg_gate_design blank, gfg_objective objective) {
    gfg_request *request = &blank.base.request;
    request->objective = objective;
    const gfg_trials trials = gfg_trials_for(request, &blank.product);
    if (gfg_port_width(&request->core, GFG_PORT_A) > MOST_BITS_IN_RIVALS)
        keep_few_lanes(&request->core);
    blank.effort = GFG_SKETCH_EFFORT;
    for (int i = 0; i < trials.len; i++) {
        blank.trial = trials.at[i];
        while (gfg_constructions[blank.base.family] != blank.trial.candidate.construction)
            blank.base.family++;
        GFG_PUSH(request->core.ctx, *out, &gfg_copy_of_gates(&blank)->base);
    }
}

/* A b that comes in one stage holds back each form of a that is ready sooner. Candidates of about
 * one size then differ by a third in their registers, so those are placed and counted too. */
static gfg_cost build(gfg_design *design) {
    const gfg_request *r = &design->request;
    gfg_attempt(gfg_as_gates(design));
    if (r->shape.late_b && !r->bounds.khz && r->objective == GFG_OPTIMIZE_AREA)
        design->cost.size = gfg_complete(gfg_as_gates(design), NULL)->cost.size;
    return design->cost;
}

static gfg_cost measure(gfg_design *design) {
    gfg_gate_design own = *gfg_as_gates(design);
    build(&own.base);
    gfg_as_gates(design)->cell_q = own.cell_q;
    return own.base.cost;
}

static gfg_cost sketch(gfg_design *design) {
    gfg_gate_design own = *gfg_as_gates(design);
    keep_few_lanes(&own.base.request.core);
    return build(&own.base);
}

/* Sketches the trials for one objective, and finishes the close ones. Adds the best, or for a clock
 * rate all, since only their pipelines can tell. Where there is no product to save, only the area
 * is left. */
static void finish(gfg_designs *out, gfg_designs *built, const gfg_gate_design *blank,
                   gfg_objective objective) {
    const bool for_area = objective == GFG_OPTIMIZE_AREA;
    gfg_designs all = {0};
    list(&all, *blank, objective);
    if (!all.len)
        return;
    const gfg_request r = all.at[0]->request;
    gfg_goal goal = gfg_plain_goal(&r);
    /* A tie in products and size has always gone to the first, and that sets the width of port b.
     */
    if (r.shape.prepared)
        goal.order[2] = 0;
    const gfg_quota close = {.is_close = true, .percent = for_area * CLOSE_CALL, .by_family = true};
    if (all.len > 1)
        gfg_measure_all(all, sketch, false);
    const bool takes_leaders = (r.shape.late_b && for_area) || r.shape.dual_luts;
    all = gfg_shortlist(all, &goal, takes_leaders ? (gfg_quota){.places = LEADERS} : close);
    for (int i = 0; i < all.len; i++)
        if (for_area || (blank->product.linear.len && objective == GFG_OPTIMIZE_RANK))
            gfg_as_gates(all.at[i])->effort = GFG_AREA_EFFORT;
    gfg_measure_all(all, build, true);
    const gfg_design *best = gfg_best_of(all, &goal);
    for (int i = 0; i < all.len; i++) {
        GFG_PUSH(r.core.ctx, *built, all.at[i]);
        if (r.bounds.khz || all.at[i] == best)
            GFG_PUSH(r.core.ctx, *out, all.at[i]);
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

/* A user's own module declares the width of a prepared b, so only area may change that. */
gfg_designs gfg_finalists(gfg_designs *built, const gfg_gate_design *blank) {
    const gfg_request *r = &blank->base.request;
    const bool for_area = r->objective == GFG_OPTIMIZE_AREA;
    const gfg_goal goal = for_area ? (gfg_goal){.order = {GFG_BY_LOGIC}} : gfg_plain_goal(r);
    gfg_designs all = {0}, out = {0};
    finish(&all, built, blank, r->objective);
    const gfg_design *best = gfg_best_of(all, &goal);
    for (gfg_objective other = 0; best && other <= GFG_OPTIMIZE_DEPTH; other++)
        if (is_worth_trying(blank, other))
            finish(&all, built, blank, other);
    for (int i = 0; i < all.len && for_area; i++)
        if (gfg_same_units(all.at[i], best) && gfg_beats(&goal, &all.at[i]->cost, &best->cost))
            best = all.at[i];
    for (int i = 0; i < all.len; i++) {
        const gfg_design *d = all.at[i];
        const bool is_like = gfg_same_units(d, best) &&
                             (for_area || d->cost.prepared_width == best->cost.prepared_width);
        if (r->bounds.khz ? is_like || for_area || d->request.objective == r->objective
                          : is_like && gfg_is_close(&goal, &d->cost, &best->cost,
                                                    for_area * GFG_PRICE_OF_DEPTH))
            GFG_PUSH(r->core.ctx, out, all.at[i]);
    }
    return out;
}

/* Measures the fresh ones, and adds those in the right units. Returns the promising ones of all. */
static gfg_designs survey(gfg_designs *all, gfg_designs fresh, const gfg_design *like,
                          bool by_family) {
    gfg_measure_all(fresh, measure, false);
    for (int i = 0; i < fresh.len; i++)
        if (gfg_same_units(fresh.at[i], like))
            GFG_PUSH(like->request.core.ctx, *all, fresh.at[i]);
    return gfg_shortlist(*all, &least_logic,
                         (gfg_quota){0, true, CLOSE_CALL, by_family, .by_depth = true});
}

/* A looser bound only finishes more of them. */
gfg_designs gfg_between_small_and_shallow(const gfg_gate_design *blank, const gfg_design *like) {
    const gfg_request *r = &blank->base.request;
    gfg_designs all = {0}, trials = {0}, squeezed = {0}, finished = {0};
    list(&trials, *blank, GFG_OPTIMIZE_AREA);
    list(&trials, *blank, GFG_OPTIMIZE_DEPTH);
    gfg_designs promising = survey(&all, trials, like, false);
    for (int i = 0; i < promising.len * GFG_LENGTH(squeezes); i++) {
        gfg_gate_design *d =
            gfg_copy_of_gates(gfg_as_gates(promising.at[i / GFG_LENGTH(squeezes)]));
        d->trial.squeeze = squeezes[i % GFG_LENGTH(squeezes)];
        if (d->base.request.objective == GFG_OPTIMIZE_AREA)
            GFG_PUSH(r->core.ctx, squeezed, &d->base);
    }
    promising = survey(&all, squeezed, like, true);
    for (int i = 0; i < promising.len; i++) {
        gfg_gate_design *d = gfg_copy_of_gates(gfg_as_gates(promising.at[i]));
        d->effort = GFG_AREA_EFFORT;
        if (d->base.cost.most_depth <= r->bounds.depth + DEPTH_MARGIN)
            GFG_PUSH(r->core.ctx, finished, &d->base);
    }
    survey(&all, finished, like, true);
    return all;
}

int64_t gfg_estimate_for_area(const gfg_gate_design *design) {
    static const gfg_construction *const rivals[] = {&gfg_crt, &gfg_karatsuba, &gfg_schoolbook};
    gfg_gate_design blank = {{&gfg_gate_path, .request = design->base.request},
                             .product = design->product};
    gfg_request *request = &blank.base.request;
    const int count = gfg_core_width(&request->core) <= SMALL_FIELD ? GFG_LENGTH(rivals) : 1;
    gfg_progress(request->core.ctx, "estimating the size for area");
    request->shape.late_b = false;
    gfg_designs firsts = {0};
    for (int i = 0; i < count; i++) {
        gfg_designs own = {0};
        request->construction = rivals[i];
        list(&own, blank, GFG_OPTIMIZE_AREA);
        if (!own.len)
            continue;
        gfg_as_gates(own.at[0])->effort = 0;
        own.at[0]->request.core = request->core;
        GFG_PUSH(request->core.ctx, firsts, own.at[0]);
    }
    gfg_measure_all(firsts, measure, false);
    return firsts.len ? gfg_best_of(firsts, &least_logic)->cost.logic : INT64_MAX;
}
