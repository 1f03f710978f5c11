#include "netlist/design.h"

#include "netlist/assemble.h"
#include "netlist/lut.h"
#include "netlist/pack.h"
#include "netlist/pipeline.h"
#include "netlist/proof.h"

/* Moves for each term, in a trial and in the final build for each objective. */
enum { TRIAL_EFFORT = 3 };
static const int final_effort[] = {3, 40, 3};
/* The final build saves unevenly, so constructions this close (in percent) are both finished. */
enum { CLOSE_CALL = 8 };

typedef struct {
    gfg_recipe recipe;
    gfg_refresh refresh;
    int64_t score[2];
} candidate;

typedef GFG_VEC(candidate) candidates;

static gfg_design build(const gfg_request *request, const candidate *c, int effort) {
    const gfg_goal goal = {request->objective, request->lut, effort};
    gfg_design d = {.request = *request, .recipe = c->recipe, .refresh = c->refresh};
    d.algorithm = gfg_recipe_build(request->field.modulus, &c->recipe, &request->wishes, &goal);
    const gfg_lowered lowered = gfg_lower(&d.algorithm, &goal, c->refresh);
    d.netlist = gfg_assemble(&request->field, &lowered, request->shares);
    d.rank = gfg_count(&d.netlist).products / (request->shares * request->shares);
    if (d.netlist.lut)
        d.netlist = gfg_pack(&d.netlist);
    gfg_settle_parts(&d.netlist);
    d.counts = gfg_count(&d.netlist);
    return d;
}

static void set_score(candidate *c, const gfg_design *d) {
    const gfg_objective objective = d->request.objective;
    c->score[0] = objective == GFG_OPTIMIZE_RANK   ? d->rank
                  : objective == GFG_OPTIMIZE_AREA ? d->counts.area
                                                   : d->counts.depth;
    c->score[1] = objective == GFG_OPTIMIZE_AREA ? d->counts.depth : d->counts.area;
}

static bool beats(const candidate *a, const candidate *b) {
    return a->score[0] != b->score[0] ? a->score[0] < b->score[0] : a->score[1] < b->score[1];
}

static candidates list_candidates(const gfg_request *request, gfg_construction construction) {
    const gfg_goal goal = {request->objective, request->lut, 0};
    const gfg_recipes recipes =
        gfg_recipes_for(request->field.modulus, construction, &request->wishes, &goal);
    const gfg_refresh fixed = request->shares == 1 ? GFG_REFRESH_OUTPUT : request->refresh;
    candidates out = {0};
    for (int i = 0; i < recipes.len; i++)
        for (gfg_refresh refresh = GFG_REFRESH_PLACES; refresh <= GFG_REFRESH_OUTPUT; refresh++)
            if (!fixed || refresh == GFG_REFRESH_OUTPUT)
                GFG_PUSH(request->field.fq->ctx, out,
                         (candidate){recipes.at[i], fixed ? fixed : refresh, {0}});
    return out;
}

static candidate best_in_trial(const gfg_request *request, candidates list) {
    gfg_ctx *ctx = request->field.fq->ctx;
    candidate *best = &list.at[0];
    for (int i = 0; i < list.len; i++) {
        gfg_progress(ctx, "measuring %s, candidate %d of %d",
                     gfg_construction_names[list.at[i].recipe.construction], i + 1, list.len);
        const uint64_t mark = gfg_mark(ctx);
        const gfg_design trial = build(request, &list.at[i], TRIAL_EFFORT);
        set_score(&list.at[i], &trial);
        gfg_release(ctx, mark);
        if (beats(&list.at[i], best))
            best = &list.at[i];
    }
    return *best;
}

static bool takes_part(const gfg_request *request, gfg_construction construction) {
    if (request->construction != GFG_AUTO)
        return construction == request->construction;
    if (gfg_wishes_fix_geometry(&request->wishes))
        return construction == GFG_ELLIPTIC;
    /* Both grow as n^2, and by this degree measure far larger than crt, so a trial is wasted. */
    if ((construction == GFG_ELLIPTIC || construction == GFG_SCHOOLBOOK) &&
        !request->wishes.paper && request->objective == GFG_OPTIMIZE_AREA &&
        request->field.n >= 128)
        return false;
    /* On the line, interpolation includes Karatsuba's formulas, so they never have fewer products.
     */
    if (construction == GFG_KARATSUBA || construction == GFG_SCHOOLBOOK)
        return request->objective != GFG_OPTIMIZE_RANK;
    return true;
}

/* The best candidate of each construction that is still in the running. */
static candidates shortlist(const gfg_request *request) {
    candidates lists[GFG_CONSTRUCTION_COUNT], finalists = {0};
    int count = 0;
    for (gfg_construction c = GFG_ELLIPTIC; c < GFG_CONSTRUCTION_COUNT; c++) {
        const candidates list =
            takes_part(request, c) ? list_candidates(request, c) : (candidates){0};
        if (list.len == 0)
            continue;
        /* A plan states its rank, so that needs no trial. */
        if (count && request->objective == GFG_OPTIMIZE_RANK)
            lists[0] = gfg_plan_beats(&list.at[0].recipe.plan, &lists[0].at[0].recipe.plan)
                           ? list
                           : lists[0];
        else
            lists[count++] = list;
        if (request->wishes.paper)
            break;
    }
    for (int i = 0; i < count; i++) {
        const candidate best =
            count == 1 && lists[i].len == 1 ? lists[i].at[0] : best_in_trial(request, lists[i]);
        GFG_PUSH(request->field.fq->ctx, finalists, best);
    }
    return finalists;
}

static void prove(const gfg_design *d) {
    int culprit;
    if (gfg_prove(&d->netlist, &d->request.field).verdict != GFG_PROVED ||
        gfg_latency(&d->netlist, &culprit) != (d->request.shares > 1 ? 1 : d->request.stages))
        gfg_fail(d->netlist.fq->ctx, "internal error: the circuit failed its proof, so nothing was "
                                     "written.\nPlease report the command that you ran.");
}

bool gfg_design_build(gfg_design *design, const gfg_request *request) {
    gfg_ctx *ctx = request->field.fq->ctx;
    gfg_progress(ctx, "planning");
    const candidates finalists = shortlist(request);
    if (finalists.len == 0)
        return false;
    int64_t lowest = INT64_MAX;
    for (int i = 0; i < finalists.len; i++)
        lowest = GFG_MIN(lowest, finalists.at[i].score[0]);
    candidate winner = {.score = {INT64_MAX}};
    for (int i = 0; i < finalists.len; i++) {
        candidate c = finalists.at[i];
        if (c.score[0] >
            lowest + (request->objective == GFG_OPTIMIZE_AREA ? lowest * CLOSE_CALL / 100 + 2 : 0))
            continue;
        gfg_progress(ctx, "building and optimizing the %s multiplier",
                     gfg_construction_names[c.recipe.construction]);
        const gfg_design finished = build(request, &c, final_effort[request->objective]);
        set_score(&c, &finished);
        if (beats(&c, &winner)) {
            winner = c;
            *design = finished;
        }
    }
    if (design->netlist.lut)
        design->netlist = gfg_unify_luts(&design->netlist);
    if (request->stages) {
        gfg_progress(ctx, "placing the registers");
        design->netlist = gfg_pipeline(&design->netlist, request->stages);
    }
    design->counts = gfg_count(&design->netlist);
    gfg_progress(ctx, "proving");
    prove(design);
    return true;
}
