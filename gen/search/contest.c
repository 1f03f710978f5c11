#include "search/contest.h"

#include "search/attempt.h"
#include "search/complete.h"
#include "search/figures.h"

/* The final build changes the registers and the pairs of LUTs more than the logic. Where those
 * count, so many trials are finished. */
enum { LEADERS = 6 };
/* With more bits in port a, a build takes gigabytes, so only the winner gets all its lanes. */
enum { MOST_BITS_IN_RIVALS = 16384 };
/* A pipeline's logic may grow this much to be shallower. A register delays about as much as these
 * levels. */
enum { MOST_PERCENT_FOR_DEPTH = 5, REGISTER_LEVELS = 1 };

/* A b that comes in one stage holds back each form of a that is ready sooner. Candidates of about
 * one size then differ by a third in their registers, so those are placed and counted too. */
static bool weighs_registers(const gfg_request *request) {
    return request->shape.late_b && !request->khz && request->objective == GFG_OPTIMIZE_AREA;
}

static void set_score(gfg_trial *c, const gfg_design *d) {
    gfg_design scored = *d;
    scored.prepare = (gfg_netlist){0};
    if (weighs_registers(&d->request))
        gfg_complete(&scored);
    c->score = gfg_score_of(d->request.objective, scored.counts, d->rank);
}

static bool beats(const gfg_trial *a, const gfg_trial *b) {
    return gfg_score_beats(a->score, b->score);
}

/* Builds that do not depend on each other. */
typedef struct {
    const gfg_request *request;
    const gfg_product *product;
    gfg_trials list;
    gfg_design *finished; /* Where the final builds go. */
} contest;

static void measure(void *argument, int index) {
    const contest *c = argument;
    gfg_ctx *ctx = c->request->core.field.fq->ctx;
    gfg_trial *t = &c->list.at[index];
    gfg_progress(ctx, "measuring %s, candidate %d of %d",
                 gfg_construction_name(t->candidate.construction), index + 1, c->list.len);
    const uint64_t mark = gfg_mark(ctx);
    const gfg_request request = gfg_with_trial_lanes(c->request);
    const gfg_design rough = gfg_attempt(&request, c->product, t, GFG_TRIAL_EFFORT);
    set_score(t, &rough);
    gfg_release(ctx, mark);
}

gfg_design gfg_final_build(const gfg_request *request, const gfg_product *product,
                           const gfg_trial *t) {
    gfg_progress(request->core.field.fq->ctx, "building and optimizing the %s circuit",
                 gfg_construction_name(t->candidate.construction));
    /* Where there is no product to save, only the area is left. */
    const bool as_area = product->linear.len && request->objective == GFG_OPTIMIZE_RANK;
    return gfg_attempt(request, product, t,
                       gfg_final_effort(as_area ? GFG_OPTIMIZE_AREA : request->objective));
}

gfg_request gfg_as_rival(const gfg_request *request) {
    return gfg_port_width(&request->core, GFG_PORT_A) > MOST_BITS_IN_RIVALS
               ? gfg_with_trial_lanes(request)
               : *request;
}

static void finish(void *argument, int index) {
    const contest *c = argument;
    const gfg_request request = gfg_as_rival(c->request);
    c->finished[index] = gfg_final_build(&request, c->product, &c->list.at[index]);
    set_score(&c->list.at[index], &c->finished[index]);
    if (request.khz)
        gfg_complete(&c->finished[index]);
}

/* The few best, whatever their constructions. */
static gfg_trials leaders(gfg_ctx *ctx, gfg_trials measured) {
    int *scores = GFG_NEW(ctx, int, measured.len);
    for (int i = 0; i < measured.len; i++)
        scores[i] = (int)GFG_MIN(measured.at[i].score.cost, INT32_MAX);
    const int *order = gfg_order_by(ctx, scores, measured.len);
    gfg_trials out = {0};
    for (int i = 0; i < GFG_MIN(measured.len, LEADERS); i++)
        GFG_PUSH(ctx, out, measured.at[order[i]]);
    return out;
}

/* The best trial of each construction, if it is close enough to the best of all. */
static gfg_trials finalists(const gfg_request *request, gfg_trials measured) {
    gfg_ctx *ctx = request->core.field.fq->ctx;
    int64_t lowest = INT64_MAX;
    for (int i = 0; i < measured.len; i++)
        lowest = GFG_MIN(lowest, measured.at[i].score.cost);
    const int64_t bound =
        lowest + (request->objective == GFG_OPTIMIZE_AREA ? lowest * GFG_CLOSE_CALL / 100 + 2 : 0);
    gfg_trials out = {0};
    for (int i = 0; i < measured.len; i++) {
        const gfg_trial *t = &measured.at[i];
        if (t->score.cost > bound)
            continue;
        if (!out.len || out.at[out.len - 1].candidate.construction != t->candidate.construction)
            GFG_PUSH(ctx, out, *t);
        else if (beats(t, &out.at[out.len - 1]))
            out.at[out.len - 1] = *t;
    }
    return out;
}

/* The size, flip-flops included, times the clock period. Room that the stages leave shortens their
 * paths, so fractions of a level count. */
static double pipeline_cost(const gfg_design *d) {
    const double levels = d->request.levels
                              ? d->counts.depth
                              : (double)d->unpipelined.depth / d->request.shape.stages;
    return (double)d->counts.area * (GFG_MAX(levels, 1) + REGISTER_LEVELS);
}

bool gfg_meets_clock_better(const gfg_design *a, const gfg_design *b) {
    const int wanted = a->request.khz, first = gfg_estimated_khz(a), second = gfg_estimated_khz(b);
    const gfg_counts *x = &a->counts, *y = &b->counts;
    if (GFG_MIN(first, wanted) != GFG_MIN(second, wanted))
        return first > second;
    return gfg_score_beats((gfg_score){GFG_MAX(x->rough_luts, x->flip_flops), x->area},
                           (gfg_score){GFG_MAX(y->rough_luts, y->flip_flops), y->area});
}

/* In a pipeline, depth costs flip-flops or clock rate, so a few more cells can pay. */
static void try_shallower(gfg_design *design, contest *c, int winner) {
    const gfg_counts *before = &design->unpipelined;
    c->list.at[winner].shallow = true;
    finish(c, winner);
    gfg_design *other = &c->finished[winner];
    if (other->unpipelined.depth >= before->depth || other->rank > design->rank ||
        other->unpipelined.area > before->area + before->area * MOST_PERCENT_FOR_DEPTH / 100)
        return;
    if (!other->request.khz)
        gfg_complete(other);
    if (design->request.khz ? gfg_meets_clock_better(other, design)
                            : pipeline_cost(other) < pipeline_cost(design))
        *design = *other;
}

bool gfg_contest(gfg_design *design, gfg_points *points, const gfg_request *request,
                 const gfg_product *product) {
    contest c = {request, product, gfg_trials_for(request, product), NULL};
    if (c.list.len == 0)
        return false;
    if (c.list.len > 1)
        gfg_side_by_side(request, c.list.len, measure, &c);
    c.list = (request->shape.late_b && request->objective == GFG_OPTIMIZE_AREA) ||
                     request->shape.dual_luts
                 ? leaders(request->core.field.fq->ctx, c.list)
                 : finalists(request, c.list);
    c.finished = GFG_NEW(request->core.field.fq->ctx, gfg_design, c.list.len);
    gfg_side_by_side(request, c.list.len, finish, &c);
    int winner = 0;
    for (int i = 1; i < c.list.len; i++)
        if (request->khz ? gfg_meets_clock_better(&c.finished[i], &c.finished[winner])
                         : beats(&c.list.at[i], &c.list.at[winner]))
            winner = i;
    for (int i = 0; i < c.list.len; i++)
        GFG_PUSH(request->core.field.fq->ctx, *points,
                 gfg_point_of(&c.finished[(winner + i) % c.list.len]));
    *design = c.finished[winner];
    if (!request->khz)
        gfg_complete(design);
    if (design->request.shape.stages > 1 && request->objective != GFG_OPTIMIZE_DEPTH)
        try_shallower(design, &c, winner);
    return true;
}
