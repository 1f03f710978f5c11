#include "design/design.h"

#include "base/parallel.h"
#include "netlist/assemble.h"
#include "netlist/lut.h"
#include "netlist/pack.h"
#include "netlist/pipeline.h"
#include "proof/domains.h"
#include "proof/latency.h"
#include "proof/proof.h"

/* Moves for each term, in a trial and in the final build for each objective. */
enum { TRIAL_EFFORT = 3 };
static const int final_effort[] = {3, 40, 3};
/* The final build saves unevenly, so constructions this close (in percent) are both finished. */
enum { CLOSE_CALL = 8 };
/* Smaller builds are done before threads would start, and larger ones need too much memory to run
 * side by side. */
enum { LEAST_BITS_SIDE_BY_SIDE = 12, MOST_BITS_SIDE_BY_SIDE = 1024 };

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
    const gfg_goal goal = {request->objective, request->lut, .effort = effort};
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
        return construction == (request->given.curve && request->given.curve->genus > 1
                                    ? &gfg_higher_genus
                                    : &gfg_elliptic);
    return !construction->may_win || construction->may_win(problem, goal);
}

static trials list_trials(const gfg_request *request, const gfg_construction *construction,
                          trials rivals) {
    gfg_goal goal = {.objective = request->objective, .lut = request->lut};
    for (int i = 0; i < rivals.len; i++)
        if (i == 0 || rivals.at[i].candidate.plan.rank < goal.rival_rank)
            goal.rival_rank = rivals.at[i].candidate.plan.rank;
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

/* Builds that do not depend on each other. */
typedef struct {
    const gfg_request *request;
    const gfg_obligation *obligation;
    trials list;
    gfg_design *finished; /* Where the final builds go. */
} contest;

static void run_contest(contest *c, void (*build_one)(void *, int)) {
    const gfg_field *field = &c->request->core.field;
    const int bits = gfg_field_width(field);
    gfg_parallel(field->fq->ctx, c->list.len,
                 bits >= LEAST_BITS_SIDE_BY_SIDE && bits <= MOST_BITS_SIDE_BY_SIDE, build_one, c);
}

static void measure(void *argument, int index) {
    const contest *c = argument;
    gfg_ctx *ctx = c->request->core.field.fq->ctx;
    trial *t = &c->list.at[index];
    gfg_progress(ctx, "measuring %s, candidate %d of %d",
                 gfg_construction_name(t->candidate.construction), index + 1, c->list.len);
    const uint64_t mark = gfg_mark(ctx);
    const gfg_design rough = build(c->request, c->obligation, t, TRIAL_EFFORT);
    set_score(t, &rough);
    gfg_release(ctx, mark);
}

static void finish(void *argument, int index) {
    const contest *c = argument;
    trial *t = &c->list.at[index];
    gfg_progress(c->request->core.field.fq->ctx, "building and optimizing the %s multiplier",
                 gfg_construction_name(t->candidate.construction));
    c->finished[index] = build(c->request, c->obligation, t, final_effort[c->request->objective]);
    set_score(t, &c->finished[index]);
}

/* The trials of each construction that is in the running, one construction after another. */
static trials entrants(const gfg_request *request) {
    trials all = {0};
    for (int c = 0; c < gfg_construction_count && !(request->paper && all.len); c++) {
        const trials list = list_trials(request, gfg_constructions[c], all);
        /* A plan states its rank, so that needs no trial. */
        if (list.len && all.len && request->objective == GFG_OPTIMIZE_RANK) {
            if (!gfg_plan_beats(&list.at[0].candidate.plan, &all.at[0].candidate.plan))
                continue;
            all.len = 0;
        }
        for (int i = 0; i < list.len; i++)
            GFG_PUSH(request->core.field.fq->ctx, all, list.at[i]);
    }
    return all;
}

/* The best trial of each construction, if it is close enough to the best of all. */
static trials finalists(const gfg_request *request, trials measured) {
    gfg_ctx *ctx = request->core.field.fq->ctx;
    int64_t lowest = INT64_MAX;
    for (int i = 0; i < measured.len; i++)
        lowest = GFG_MIN(lowest, measured.at[i].score[0]);
    const int64_t bound =
        lowest + (request->objective == GFG_OPTIMIZE_AREA ? lowest * CLOSE_CALL / 100 + 2 : 0);
    trials out = {0};
    for (int i = 0; i < measured.len; i++) {
        const trial *t = &measured.at[i];
        if (t->score[0] > bound)
            continue;
        if (!out.len || out.at[out.len - 1].candidate.construction != t->candidate.construction)
            GFG_PUSH(ctx, out, *t);
        else if (beats(t, &out.at[out.len - 1]))
            out.at[out.len - 1] = *t;
    }
    return out;
}

static void prove(const gfg_design *d, const gfg_obligation *obligation) {
    const gfg_core *core = &d->request.core;
    int culprit;
    if (gfg_prove(&d->netlist, core, obligation).verdict != GFG_PROVED ||
        gfg_latency(&d->netlist, &culprit) != gfg_core_latency(core) ||
        (gfg_core_masked(core) &&
         gfg_check_domains(&d->netlist, core->protection.shares, &culprit)))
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
    contest c = {request, &obligation, entrants(request), NULL};
    if (c.list.len == 0)
        return false;
    if (c.list.len > 1)
        run_contest(&c, measure);
    c.list = finalists(request, c.list);
    c.finished = GFG_NEW(ctx, gfg_design, c.list.len);
    run_contest(&c, finish);
    int winner = 0;
    for (int i = 1; i < c.list.len; i++)
        if (beats(&c.list.at[i], &c.list.at[winner]))
            winner = i;
    *design = c.finished[winner];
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
