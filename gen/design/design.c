#include "design/design.h"

#include "netlist/assemble.h"
#include "netlist/lut.h"
#include "netlist/pack.h"
#include "netlist/pipeline.h"
#include "proof/latency.h"
#include "proof/proof.h"

/* Moves for each term, in a trial and in the final build for each objective. */
enum { TRIAL_EFFORT = 3 };
static const int final_effort[] = {3, 40, 3};
/* The final build saves unevenly, so constructions this close (in percent) are both finished. */
enum { CLOSE_CALL = 8 };

/* A candidate, with a place for the masks and with how it measured. */
typedef struct {
    gfg_candidate candidate;
    gfg_refresh refresh;
    int64_t score[2];
} trial;

typedef GFG_VEC(trial) trials;

gfg_problem gfg_request_problem(const gfg_request *request) {
    return (gfg_problem){request->core.field.fq, request->core.field.n, 1, .paper = request->paper,
                         .given = request->given};
}

/* A construction multiplies polynomials in x. The core's basis is one more map at each end, and
 * the last also holds whatever the operation does to the product. */
static gfg_algorithm fitted(gfg_algorithm product, const gfg_core *core,
                            const gfg_obligation *obligation) {
    gfg_algorithm out = product;
    if (core->basis.to_field.at) {
        out.u = out.v = (gfg_chain){0};
        gfg_chain_push(&out.u, gfg_map_from(core->basis.to_field, GFG_STEP_EVALUATE));
        gfg_chain_push(&out.v, out.u.at[0]);
        gfg_chain_extend(&out.u, product.u);
        gfg_chain_extend(&out.v, product.v);
    }
    const gfg_mat last = gfg_mat_columns(obligation->maps[GFG_OF_BOTH], 0, core->field.n);
    if (!gfg_mat_equal(last, gfg_mat_identity(last.fq, core->field.n)))
        gfg_chain_push(&out.w, gfg_map_from(last, GFG_STEP_REDUCE));
    return out;
}

static gfg_design build(const gfg_request *request, const gfg_obligation *obligation,
                        const trial *c, int effort) {
    const gfg_goal goal = {request->objective, request->lut, effort};
    gfg_design d = {.request = *request, .candidate = c->candidate, .refresh = c->refresh};
    const gfg_problem problem = gfg_request_problem(request);
    d.algorithm = fitted(c->candidate.construction->build(
                             &c->candidate, request->core.field.modulus, &problem, &goal),
                         &request->core, obligation);
    const gfg_lowered lowered = gfg_lower(&d.algorithm, &goal, c->refresh);
    d.netlist = gfg_assemble(&request->core, &lowered);
    d.request.core.protection.random_bits = d.netlist.widths[GFG_PORT_R];
    d.rank = gfg_count(&d.netlist).products / (d.netlist.shares * d.netlist.shares);
    if (d.netlist.lut)
        d.netlist = gfg_pack(&d.netlist);
    gfg_settle_parts(&d.netlist);
    d.counts = gfg_count(&d.netlist);
    return d;
}

static void set_score(trial *c, const gfg_design *d) {
    const gfg_objective objective = d->request.objective;
    c->score[0] = objective == GFG_OPTIMIZE_RANK   ? d->rank
                  : objective == GFG_OPTIMIZE_AREA ? d->counts.area
                                                   : d->counts.depth;
    c->score[1] = objective == GFG_OPTIMIZE_AREA ? d->counts.depth : d->counts.area;
}

static bool beats(const trial *a, const trial *b) {
    return a->score[0] != b->score[0] ? a->score[0] < b->score[0] : a->score[1] < b->score[1];
}

static bool takes_part(const gfg_request *request, const gfg_construction *construction,
                       const gfg_problem *problem, const gfg_goal *goal) {
    if (request->construction)
        return construction == request->construction;
    if (gfg_any_given(&request->given))
        return construction->takes_given;
    return !construction->may_win || construction->may_win(problem, goal);
}

static trials list_trials(const gfg_request *request, const gfg_construction *construction) {
    const gfg_goal goal = {request->objective, request->lut, 0};
    const gfg_problem problem = gfg_request_problem(request);
    if (!takes_part(request, construction, &problem, &goal))
        return (trials){0};
    const gfg_candidates candidates =
        gfg_candidates_of(construction, request->core.field.modulus, &problem, &goal);
    const gfg_refresh fixed =
        !gfg_core_masked(&request->core) ? GFG_REFRESH_OUTPUT : request->refresh;
    trials out = {0};
    for (int i = 0; i < candidates.len; i++)
        for (gfg_refresh refresh = GFG_REFRESH_PLACES; refresh <= GFG_REFRESH_OUTPUT; refresh++)
            if (!fixed || refresh == GFG_REFRESH_OUTPUT)
                GFG_PUSH(request->core.field.fq->ctx, out,
                         (trial){candidates.at[i], fixed ? fixed : refresh, {0}});
    return out;
}

static trial best_in_trial(const gfg_request *request, const gfg_obligation *obligation,
                           trials list) {
    gfg_ctx *ctx = request->core.field.fq->ctx;
    trial *best = &list.at[0];
    for (int i = 0; i < list.len; i++) {
        gfg_progress(ctx, "measuring %s, candidate %d of %d",
                     gfg_construction_name(list.at[i].candidate.construction), i + 1, list.len);
        const uint64_t mark = gfg_mark(ctx);
        const gfg_design rough = build(request, obligation, &list.at[i], TRIAL_EFFORT);
        set_score(&list.at[i], &rough);
        gfg_release(ctx, mark);
        if (beats(&list.at[i], best))
            best = &list.at[i];
    }
    return *best;
}

/* The best trial of each construction that is still in the running. */
static trials shortlist(const gfg_request *request, const gfg_obligation *obligation) {
    trials *lists = GFG_NEW(request->core.field.fq->ctx, trials, gfg_construction_count),
           finalists = {0};
    int count = 0;
    for (int c = 0; c < gfg_construction_count; c++) {
        const trials list = list_trials(request, gfg_constructions[c]);
        if (list.len == 0)
            continue;
        /* A plan states its rank, so that needs no trial. */
        if (count && request->objective == GFG_OPTIMIZE_RANK)
            lists[0] = gfg_plan_beats(&list.at[0].candidate.plan, &lists[0].at[0].candidate.plan)
                           ? list
                           : lists[0];
        else
            lists[count++] = list;
        if (request->paper)
            break;
    }
    for (int i = 0; i < count; i++) {
        const trial best = count == 1 && lists[i].len == 1
                               ? lists[i].at[0]
                               : best_in_trial(request, obligation, lists[i]);
        GFG_PUSH(request->core.field.fq->ctx, finalists, best);
    }
    return finalists;
}

static void prove(const gfg_design *d, const gfg_obligation *obligation) {
    const gfg_core *core = &d->request.core;
    int culprit;
    if (gfg_prove(&d->netlist, core, obligation).verdict != GFG_PROVED ||
        gfg_latency(&d->netlist, &culprit) != gfg_core_latency(core))
        gfg_fail(d->netlist.fq->ctx, "internal error: the circuit failed its proof, so nothing was "
                                     "written.\nPlease report the command that you ran.");
}

bool gfg_design_build(gfg_design *design, const gfg_request *request) {
    gfg_ctx *ctx = request->core.field.fq->ctx;
    gfg_progress(ctx, "planning");
    const gfg_obligation obligation = gfg_obligation_of(&request->core);
    if (obligation.summands.len != 1 || !obligation.maps[GFG_OF_BOTH].at ||
        !gfg_core_has_plain_ports(&request->core))
        gfg_reject(ctx,
                   "the constructions build one product of two elements, and %s is something else.",
                   request->core.operation->formula);
    const trials finalists = shortlist(request, &obligation);
    if (finalists.len == 0)
        return false;
    int64_t lowest = INT64_MAX;
    for (int i = 0; i < finalists.len; i++)
        lowest = GFG_MIN(lowest, finalists.at[i].score[0]);
    trial winner = {.score = {INT64_MAX}};
    for (int i = 0; i < finalists.len; i++) {
        trial c = finalists.at[i];
        if (c.score[0] >
            lowest + (request->objective == GFG_OPTIMIZE_AREA ? lowest * CLOSE_CALL / 100 + 2 : 0))
            continue;
        gfg_progress(ctx, "building and optimizing the %s multiplier",
                     gfg_construction_name(c.candidate.construction));
        const gfg_design finished =
            build(request, &obligation, &c, final_effort[request->objective]);
        set_score(&c, &finished);
        if (beats(&c, &winner)) {
            winner = c;
            *design = finished;
        }
    }
    if (design->netlist.lut)
        design->netlist = gfg_unify_luts(&design->netlist);
    if (request->core.timing.stages) {
        gfg_progress(ctx, "placing the registers");
        design->netlist = gfg_pipeline(&design->netlist, request->core.timing.stages);
    }
    design->counts = gfg_count(&design->netlist);
    gfg_progress(ctx, "proving");
    prove(design, &obligation);
    return true;
}
