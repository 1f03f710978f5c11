#include "design/design.h"

#include "base/parallel.h"
#include "base/text.h"
#include "design/product_of.h"
#include "netlist/assemble.h"
#include "netlist/lut.h"
#include "netlist/pack.h"
#include "netlist/pipeline.h"
#include "netlist/prepared.h"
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

/* Further lanes repeat these, and hardly change which candidate is best. */
enum { TRIAL_LANES = 4 };

/* A candidate, with a place for the masks, a use for the LUTs' pins, and how it measured. */
typedef struct {
    gfg_candidate candidate;
    gfg_refresh refresh;
    gfg_packing packing;
    int64_t score[2];
} trial;

typedef GFG_VEC(trial) trials;

gfg_problem gfg_request_problem(const gfg_request *request) {
    return (gfg_problem){request->core.field.fq, request->core.field.n, 1, .paper = request->paper,
                         .given = request->given};
}

static gfg_goal goal_of(const gfg_request *request, int effort) {
    const gfg_sharing *s = &request->core.sharing;
    return (gfg_goal){request->objective, request->lut, effort, .terms = s->terms,
                      .operands = s->terms * (1 + (s->prepared ? 0 : 1.0 / s->lanes))};
}

static gfg_design build(const gfg_request *request, const gfg_product *product, const trial *c,
                        int effort) {
    const gfg_goal goal = goal_of(request, effort);
    gfg_design d = {.request = *request, .candidate = c->candidate, .refresh = c->refresh};
    gfg_core *core = &d.request.core;
    const gfg_problem problem = gfg_request_problem(request);
    d.algorithm = c->candidate.construction->build(&c->candidate, product, &problem, &goal);
    const gfg_lowered lowered =
        gfg_lower(&d.algorithm, &core->sharing, &goal, c->refresh, c->packing);
    core->sharing.prepared_length = lowered.prepared.len;
    if (core->sharing.prepared)
        d.prepare = gfg_assemble_prepare(core, &lowered);
    d.netlist = gfg_assemble(core, &lowered);
    core->protection.random_bits = d.netlist.widths[GFG_PORT_R];
    d.rank = gfg_count(&d.netlist).products /
             (d.netlist.shares * d.netlist.shares * core->sharing.terms * core->sharing.lanes);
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
                       const gfg_product *product, const gfg_problem *problem,
                       const gfg_goal *goal) {
    if (request->construction)
        return construction == request->construction;
    if (gfg_any_given(&request->given))
        return construction == (request->given.curve && request->given.curve->genus > 1
                                    ? &gfg_higher_genus
                                    : &gfg_elliptic);
    return !construction->may_win || construction->may_win(product, problem, goal);
}

/* Only a construction with places has forms that are worth finishing in a product's LUT. */
static bool is_worth_trying(const gfg_request *request, const gfg_candidate *candidate,
                            gfg_packing packing) {
    const gfg_sharing *s = &request->core.sharing;
    const gfg_packing usual = s->terms > 1  ? GFG_ADD_PRODUCTS
                              : s->prepared ? GFG_FINISH_FORM_OF_A
                                            : GFG_FINISH_BOTH_FORMS;
    if (packing == usual || !candidate->plan.over || request->objective == GFG_OPTIMIZE_DEPTH ||
        request->lut < 3 * request->core.field.fq->bits)
        return packing == usual;
    return packing == GFG_FINISH_BOTH_FORMS  ? !s->prepared
           : packing == GFG_FINISH_FORM_OF_A ? s->prepared || s->lanes > 1
                                             : false;
}

static bool is_within_limit(const gfg_request *request, const gfg_candidate *candidate) {
    const gfg_sharing *s = &request->core.sharing;
    return (int64_t)candidate->plan.rank * s->terms * s->lanes <= GFG_MAX_PRODUCTS;
}

static gfg_candidates candidates_for(const gfg_request *request, const gfg_product *product,
                                     const gfg_construction *construction, trials rivals) {
    gfg_goal goal = goal_of(request, 0);
    for (int i = 0; i < rivals.len; i++)
        if (i == 0 || rivals.at[i].candidate.plan.rank < goal.rival_rank)
            goal.rival_rank = rivals.at[i].candidate.plan.rank;
    const gfg_problem problem = gfg_request_problem(request);
    return takes_part(request, construction, product, &problem, &goal)
               ? gfg_candidates_of(construction, product, &problem, &goal)
               : (gfg_candidates){0};
}

static trials list_trials(const gfg_request *request, gfg_candidates candidates) {
    const gfg_refresh fixed =
        !gfg_core_masked(&request->core) ? GFG_REFRESH_OUTPUT : request->refresh;
    trials out = {0};
    for (const gfg_candidate *c = candidates.at; c && c < candidates.at + candidates.len; c++)
        for (gfg_refresh refresh = GFG_REFRESH_PLACES; refresh <= GFG_REFRESH_OUTPUT; refresh++)
            for (gfg_packing packing = 0; packing <= GFG_ADD_PRODUCTS; packing++)
                if ((!fixed || refresh == GFG_REFRESH_OUTPUT) && is_within_limit(request, c) &&
                    is_worth_trying(request, c, packing))
                    GFG_PUSH(request->core.field.fq->ctx, out,
                             (trial){*c, fixed ? fixed : refresh, packing, {0}});
    return out;
}

/* Builds that do not depend on each other. */
typedef struct {
    const gfg_request *request;
    const gfg_product *product;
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
    gfg_request request = *c->request;
    request.core.sharing.lanes = GFG_MIN(request.core.sharing.lanes, TRIAL_LANES);
    const gfg_design rough = build(&request, c->product, t, TRIAL_EFFORT);
    set_score(t, &rough);
    gfg_release(ctx, mark);
}

static void finish(void *argument, int index) {
    const contest *c = argument;
    trial *t = &c->list.at[index];
    gfg_progress(c->request->core.field.fq->ctx, "building and optimizing the %s circuit",
                 gfg_construction_name(t->candidate.construction));
    /* Where there is no product to save, only the area is left. */
    const bool as_area = c->product->linear.len && c->request->objective == GFG_OPTIMIZE_RANK;
    c->finished[index] = build(c->request, c->product, t,
                               final_effort[as_area ? GFG_OPTIMIZE_AREA : c->request->objective]);
    set_score(t, &c->finished[index]);
}

/* The trials of each construction that is in the running, one construction after another. */
static trials entrants(const gfg_request *request, const gfg_product *product) {
    trials all = {0};
    for (int c = 0; c < gfg_construction_count && !(request->paper && all.len); c++) {
        const trials list =
            list_trials(request, candidates_for(request, product, gfg_constructions[c], all));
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

gfg_netlist gfg_design_unprepared(const gfg_design *design) {
    return design->request.core.sharing.prepared
               ? gfg_behind_prepare(&design->netlist, &design->prepare)
               : design->netlist;
}

static void prove(const gfg_design *d, const gfg_obligation *obligation) {
    const gfg_core whole = gfg_unprepared(&d->request.core), *core = &whole;
    const gfg_netlist net = gfg_design_unprepared(d);
    int culprit;
    if (gfg_prove(&net, core, obligation).verdict != GFG_PROVED ||
        gfg_latency(&net, &culprit) != gfg_core_latency(core) ||
        (gfg_core_masked(core) &&
         gfg_check_domains(&d->netlist, core->protection.shares, &culprit)))
        gfg_fail(d->netlist.fq->ctx, "internal error: the circuit failed its proof, so nothing was "
                                     "written.\nPlease report the command that you ran.");
}

bool gfg_design_build(gfg_design *design, const gfg_request *request) {
    gfg_ctx *ctx = request->core.field.fq->ctx;
    gfg_progress(ctx, "planning");
    const gfg_obligation obligation = gfg_obligation_of(&request->core);
    const gfg_product product = gfg_product_of(&request->core, &obligation);
    contest c = {request, &product, entrants(request, &product), NULL};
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
    if (design->prepare.lut) {
        const gfg_netlist packed = gfg_pack(&design->prepare);
        design->prepare = gfg_unify_luts(&packed);
    }
    if (request->core.timing.stages) {
        gfg_progress(ctx, "placing the registers");
        design->netlist = gfg_pipeline(&design->netlist, request->core.timing.stages);
    }
    design->counts = gfg_count(&design->netlist);
    gfg_progress(ctx, "proving");
    prove(design, &obligation);
    return true;
}

const char *gfg_design_refusal(const gfg_request *request) {
    const gfg_core *core = &request->core;
    const gfg_construction *construction = request->construction;
    gfg_ctx *ctx = core->field.fq->ctx;
    const gfg_obligation obligation = gfg_obligation_of(core);
    const gfg_product product = gfg_product_of(core, &obligation);
    if (!construction || candidates_for(request, &product, construction, (trials){0}).len)
        return gfg_format(ctx, "with --terms %d and --lanes %d, %s.\nUse fewer%s.",
                          core->sharing.terms, core->sharing.lanes, gfg_too_many_products,
                          construction ? ", or omit --algorithm" : "");
    return gfg_format(ctx,
                      "the %s construction does not apply to GF(%d^%d): %s.\nOmit --algorithm.",
                      gfg_construction_name(construction), core->field.fq->q, core->field.n,
                      construction->why_not);
}
