#include "design/design.h"

#include <string.h>

#include "design/attempt.h"
#include "design/complete.h"
#include "design/figures.h"
#include "design/product_of.h"
#include "design/tradeoff.h"
#include "netlist/append.h"
#include "netlist/assemble.h"
#include "shape/budget.h"

/* The final build changes the registers and the pairs of LUTs more than the logic. Where those
 * count, so many trials are finished. */
enum { LEADERS = 6 };
/* With more bits in port a, a build takes gigabytes, so only the winner gets all its lanes. */
enum { MOST_BITS_IN_RIVALS = 16384 };
/* In a larger field, crt alone gives a good estimate of the least area, and the least depth costs
 * much more. */
enum { MOST_BITS_FOR_ALL_RIVALS = 64, MOST_BITS_FOR_RANK = 256 };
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
    gfg_score(c->score, d->request.objective, &scored.counts, d->rank);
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

static gfg_design final_build(const gfg_request *request, const gfg_product *product,
                              const gfg_trial *t) {
    gfg_progress(request->core.field.fq->ctx, "building and optimizing the %s circuit",
                 gfg_construction_name(t->candidate.construction));
    /* Where there is no product to save, only the area is left. */
    const bool as_area = product->linear.len && request->objective == GFG_OPTIMIZE_RANK;
    return gfg_attempt(request, product, t,
                       gfg_final_effort(as_area ? GFG_OPTIMIZE_AREA : request->objective));
}

static gfg_request as_rival(const gfg_request *request) {
    return gfg_port_width(&request->core, GFG_PORT_A) > MOST_BITS_IN_RIVALS
               ? gfg_with_trial_lanes(request)
               : *request;
}

static void finish(void *argument, int index) {
    const contest *c = argument;
    const gfg_request request = as_rival(c->request);
    c->finished[index] = final_build(&request, c->product, &c->list.at[index]);
    set_score(&c->list.at[index], &c->finished[index]);
    if (request.khz)
        gfg_complete(&c->finished[index]);
}

/* The few best, whatever their constructions. */
static gfg_trials leaders(gfg_ctx *ctx, gfg_trials measured) {
    int *scores = GFG_NEW(ctx, int, measured.len);
    for (int i = 0; i < measured.len; i++)
        scores[i] = (int)GFG_MIN(measured.at[i].score[0], INT32_MAX);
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
        lowest = GFG_MIN(lowest, measured.at[i].score[0]);
    const int64_t bound =
        lowest + (request->objective == GFG_OPTIMIZE_AREA ? lowest * GFG_CLOSE_CALL / 100 + 2 : 0);
    gfg_trials out = {0};
    for (int i = 0; i < measured.len; i++) {
        const gfg_trial *t = &measured.at[i];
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

/* The size, flip-flops included, times the clock period. Room that the stages leave shortens their
 * paths, so fractions of a level count. */
static double pipeline_cost(const gfg_design *d) {
    const double levels = d->request.levels
                              ? d->counts.depth
                              : (double)d->unpipelined.depth / d->request.shape.stages;
    return (double)d->counts.area * (GFG_MAX(levels, 1) + REGISTER_LEVELS);
}

/* For a clock rate: by how far each falls short, and then by its logic cells, of which each has one
 * LUT and one flip-flop. */
static bool meets_clock_better(const gfg_design *a, const gfg_design *b) {
    const int wanted = a->request.khz, first = gfg_estimated_khz(a), second = gfg_estimated_khz(b);
    const gfg_counts *x = &a->counts, *y = &b->counts;
    if (GFG_MIN(first, wanted) != GFG_MIN(second, wanted))
        return first > second;
    return gfg_score_beats((int64_t[]){GFG_MAX(x->rough_luts, x->flip_flops), x->area},
                           (int64_t[]){GFG_MAX(y->rough_luts, y->flip_flops), y->area});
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
    if (design->request.khz ? meets_clock_better(other, design)
                            : pipeline_cost(other) < pipeline_cost(design))
        *design = *other;
}

/* Adds each circuit that it finishes to `points`. */
static bool search(gfg_design *design, gfg_points *points, const gfg_request *request,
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
        if (request->khz ? meets_clock_better(&c.finished[i], &c.finished[winner])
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

/* A user's own module declares the width of a prepared b, so only less area may change that. */
static bool is_better(const gfg_design *rival, const gfg_design *own, gfg_objective objective) {
    if (rival->prepare.outputs.len != own->prepare.outputs.len &&
        (objective != GFG_OPTIMIZE_AREA || rival->unpipelined.area == own->unpipelined.area))
        return false;
    if (own->request.khz && objective == GFG_OPTIMIZE_AREA)
        return meets_clock_better(rival, own);
    int64_t scores[2][2];
    gfg_score(scores[0], objective, &rival->unpipelined, rival->rank);
    gfg_score(scores[1], objective, &own->unpipelined, own->rank);
    return rival->netlist.lut == own->netlist.lut && gfg_score_beats(scores[0], scores[1]);
}

/* Each objective has its own candidates, and another's may happen to be the smallest or the
 * shallowest. In a large field over F_2 or F_3, area's own are far ahead, unless it needs a change
 * of basis or the user names a construction. */
static void try_other_objectives(gfg_design *design, gfg_points *points, const gfg_request *request,
                                 const gfg_product *product) {
    const int bits = gfg_field_width(&request->core.field);
    const bool for_area = request->objective == GFG_OPTIMIZE_AREA,
               is_small = bits <= MOST_BITS_FOR_ALL_RIVALS;
    const bool tries[] = {
        [GFG_OPTIMIZE_RANK] =
            for_area && (bits <= MOST_BITS_FOR_RANK || product->before.at ||
                         !gfg_request_is_free(request) || request->core.field.fq->q > 3),
        [GFG_OPTIMIZE_AREA] = request->objective == GFG_OPTIMIZE_DEPTH && is_small,
        [GFG_OPTIMIZE_DEPTH] = for_area && is_small};
    for (int objective = 0; objective < GFG_LENGTH(tries); objective++) {
        gfg_request other = *request;
        other.objective = (gfg_objective)objective;
        gfg_design rival;
        if (tries[objective] && search(&rival, points, &other, product) &&
            is_better(&rival, design, request->objective)) {
            *design = rival;
            design->request.objective = request->objective;
        }
    }
}

static bool build_freely(gfg_design *design, gfg_points *points, const gfg_request *request,
                         const gfg_product *product) {
    if (!search(design, points, request, product))
        return false;
    try_other_objectives(design, points, request, product);
    return true;
}

static bool build_within_depth(gfg_design *design, const gfg_request *request,
                               const gfg_product *product) {
    gfg_request logic = as_rival(request), whole = *request;
    logic.shape.stages = logic.levels = logic.khz = logic.max_depth = 0;
    logic.shape.late_b = false;
    gfg_points points = {0};
    if (!build_freely(design, &points, &logic, product))
        return false;
    logic.max_depth = request->max_depth;
    gfg_explore_depths(&points, &logic, product);
    const gfg_point *best =
        gfg_smallest_within(request->core.field.fq->ctx, points, request->max_depth);
    whole.objective = best->objective;
    *design = gfg_attempt(&whole, product, &best->trial, best->effort);
    if (design->unpipelined.depth > request->max_depth)
        gfg_reject_depth(request->core.field.fq->ctx, request->max_depth,
                         design->unpipelined.depth);
    gfg_complete(design);
    design->request.objective = request->objective;
    return true;
}

static void give_all_lanes(gfg_design *design, const gfg_request *request) {
    const gfg_design winner = *design;
    gfg_request whole = *request;
    whole.objective = winner.tried_for;
    *design = final_build(&whole, &winner.product, &winner.trial);
    gfg_complete(design);
    design->request.objective = request->objective;
}

/* Each value on each port gets one. */
static void add_changes_of_basis(gfg_design *design) {
    const gfg_core *core = &design->request.core;
    const gfg_sharing alone = {.terms = 1, .lanes = 1};
    const int max_depth = design->request.max_depth;
    gfg_goal goal = gfg_request_goal(&design->request, gfg_final_effort(design->request.objective));
    goal.objective = max_depth ? GFG_OPTIMIZE_DEPTH : goal.objective;
    gfg_netlist *nets = GFG_NEW(core->field.fq->ctx, gfg_netlist, 2);
    for (int back = 0; back < 2; back++) {
        gfg_algorithm map = {0};
        gfg_chain_push(&map.w, gfg_map_from(back ? core->basis.from_field : core->basis.to_field,
                                            GFG_STEP_EVALUATE));
        const gfg_lowered lowered =
            gfg_lower(&map, &alone, &goal, GFG_REFRESH_OUTPUT, GFG_ADD_PRODUCTS, false);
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
    if (!(request->max_depth ? build_within_depth(design, request, &product)
                             : build_freely(design, &points, request, &product)))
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
    const int count =
        gfg_field_width(&request.core.field) <= MOST_BITS_FOR_ALL_RIVALS ? GFG_LENGTH(rivals) : 1;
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
