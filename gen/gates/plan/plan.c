#include "gates/plan/plan.h"

#include <limits.h>
#include <string.h>

#include "algebra/curve/elliptic.h"
#include "base/parallel.h"
#include "gates/plan/rule_plan.h"

/* A smaller field is planned before threads would start. */
enum { DEGREE_FOR_THREADS = 64 };

int gfg_problem_size(const gfg_problem *problem, const gfg_fq *over) {
    return problem->degree * problem->multiplicity * problem->fq->e / over->e;
}

gfg_fq *gfg_problem_subfield(const gfg_problem *problem, int e) {
    const int size = gfg_power(problem->fq->q, e);
    return problem->degree % e || size > GFG_MAX_Q ? NULL : gfg_fq_get(problem->fq->ctx, size);
}

/* On a curve with one point every divisor of degree n is equivalent to Q, so D needs one more. */
int gfg_plan_d_degree(const gfg_problem *problem, const gfg_plan *plan) {
    return gfg_problem_size(problem, plan->over) + plan->curve->genus - 1 +
           (gfg_elliptic_points(plan->curve) == 1);
}

int gfg_plan_g_needed(const gfg_problem *problem, const gfg_plan *plan) {
    const int n = gfg_problem_size(problem, plan->over);
    if (!plan->curve)
        return 2 * n - 1;
    if (plan->curve->genus > 1)
        return 2 * n + plan->curve->genus - 1 + plan->spare;
    if (gfg_elliptic_points(plan->curve) == 1)
        return 2 * n + 3 + plan->spare;
    /* On Z/2 x Z/2, sigma(2 D) = 0 for every D. Only D1 != D2 is sure to avoid sigma(G). */
    const bool klein = gfg_elliptic_points(plan->curve) == 4 && plan->curve->torsion == 4;
    return 2 * n + plan->spare + (klein && (problem->paper || problem->nested));
}

int gfg_plan_g_degree(const gfg_plan *plan) {
    int degree = 0;
    for (int i = 0; i < plan->uses.len; i++)
        degree += plan->uses.at[i].degree * plan->uses.at[i].multiplicity;
    return degree;
}

/* A place over a subfield still gets the best rule over F_q for its whole algebra. */
static int use_rank(const gfg_problem *problem, const gfg_fq *over, gfg_use use) {
    return gfg_rule_rank(problem->fq, use.degree * over->e / problem->fq->e, use.multiplicity,
                         problem->paper);
}

int gfg_plan_count(const gfg_problem *problem, const gfg_plan *plan) {
    int rank = 0;
    for (int i = 0; i < plan->uses.len; i++)
        rank += use_rank(problem, plan->over, plan->uses.at[i]);
    return rank;
}

/* One place on offer. cost[u] is its rank at multiplicity u, up to `most`. */
typedef struct {
    int degree, most;
    bool odd; /* sigma(P) != 0, on a curve with two points. */
    int cost[GFG_MAX_MULTIPLICITY + 1];
} item;

typedef GFG_VEC(item) items;

/* Offers the places up to two degrees beyond those that would suffice. Larger ones, and algebras of
 * more than twice that dimension, cost more for each degree that they add. */
static items places_on_offer(const gfg_problem *problem, const gfg_plan *plan, int needed) {
    const int size = gfg_problem_size(problem, plan->over);
    int top = 0;
    for (int64_t total = 0; total < needed;) {
        top++;
        total += (int64_t)top * gfg_place_count(plan->over, plan->curve, top);
    }
    top += 2;
    const int largest = problem->nested ? size - 1 : GFG_MAX(top, GFG_MAX_MULTIPLICITY / 2);
    items out = {0};
    for (int degree = 1; degree <= GFG_MIN(top, largest); degree++) {
        item place = {.degree = degree,
                      .most = GFG_MIN(GFG_MIN(largest, needed), GFG_MAX_MULTIPLICITY) / degree};
        place.most = GFG_MAX(place.most, 1);
        for (int u = 1; u <= place.most; u++)
            place.cost[u] = use_rank(problem, plan->over, (gfg_use){degree, u});
        const int count = gfg_place_count(plan->over, plan->curve, degree);
        const int odd = plan->curve && gfg_elliptic_points(plan->curve) == 2
                            ? gfg_odd_place_count(plan->curve, degree)
                            : 0;
        for (int parity = 0; parity < 2; parity++) {
            place.odd = parity;
            for (int i = 0; i < GFG_MIN(parity ? odd : count - odd, needed / degree + 1); i++)
                GFG_PUSH(problem->fq->ctx, out, place);
        }
    }
    return out;
}

/* The knapsack's state is 2 deg G + sigma(G), where sigma(G) is tracked only on two points. */
static int state_before(int state, const item *place, int u) {
    return (state - 2 * u * place->degree) ^ (place->odd && u % 2);
}

/* Returns the multiplicity of each item in the cheapest G, or NULL. */
static int *knapsack(gfg_ctx *ctx, items offer, int needed, bool needs_odd_sigma) {
    const int states = 2 * (needed + GFG_MAX_PLACE_DEGREE + 1);
    int *best = gfg_filled(ctx, states, INT_MAX / 2);
    uint8_t *taken = GFG_NEW(ctx, uint8_t, (int64_t)offer.len * states);
    best[0] = 0;
    for (int i = 0; i < offer.len; i++)
        for (int state = states - 1; state >= 0; state--)
            for (int u = 1; u <= offer.at[i].most && 2 * u * offer.at[i].degree <= state; u++) {
                const int cost = best[state_before(state, &offer.at[i], u)] + offer.at[i].cost[u];
                if (cost < best[state]) {
                    best[state] = cost;
                    taken[(ptrdiff_t)i * states + state] = (uint8_t)u;
                }
            }
    int state = 2 * needed + needs_odd_sigma;
    for (int other = state + 1; other < states; other++)
        if (best[other] < best[state])
            state = other;
    if (best[state] == INT_MAX / 2)
        return NULL;
    int *multiplicities = GFG_NEW(ctx, int, offer.len);
    for (int i = offer.len - 1; i >= 0; i--) {
        multiplicities[i] = taken[(ptrdiff_t)i * states + state];
        state = state_before(state, &offer.at[i], multiplicities[i]);
    }
    return multiplicities;
}

static gfg_plan cheapest(const gfg_problem *problem, gfg_fq *over, const gfg_curve *curve,
                         int spare) {
    gfg_ctx *ctx = over->ctx;
    gfg_plan plan = {.over = over, .curve = curve, .spare = spare};
    const int q_degree = gfg_problem_size(problem, over) / problem->multiplicity;
    if (curve && gfg_place_count(over, curve, q_degree) == 0)
        return plan;
    const int needed = gfg_plan_g_needed(problem, &plan);
    GFG_RESERVE(ctx, plan.uses, 1);
    const uint64_t mark = gfg_mark(ctx);
    const items offer = places_on_offer(problem, &plan, needed);
    const int *multiplicities =
        knapsack(ctx, offer, needed, curve && gfg_elliptic_points(curve) == 2);
    for (int degree = 1; multiplicities && degree <= GFG_MAX_PLACE_DEGREE; degree++)
        for (int u = GFG_MAX_MULTIPLICITY; u > 0; u--)
            for (int i = 0; i < offer.len; i++)
                if (offer.at[i].degree == degree && multiplicities[i] == u)
                    GFG_PUSH(ctx, plan.uses, (gfg_use){degree, u});
    gfg_release(ctx, mark);
    plan.rank = gfg_plan_count(problem, &plan);
    return plan;
}

gfg_plan gfg_plan_on(const gfg_problem *problem, gfg_fq *over, const gfg_curve *curve) {
    return cheapest(problem, over, curve, 0);
}

bool gfg_plan_beats(const gfg_plan *a, const gfg_plan *b) {
    return a->rank && (!b->rank || a->rank < b->rank);
}

typedef struct {
    const gfg_problem *problem;
    gfg_plan *plans;
} workload;

static void fill_plan(void *argument, int index) {
    const workload *w = argument;
    gfg_plan *plan = &w->plans[index];
    *plan = cheapest(w->problem, plan->over, plan->curve, plan->spare);
}

void gfg_plans_fill(const gfg_problem *problem, gfg_plans plans) {
    gfg_parallel(problem->fq->ctx, plans.len, problem->degree >= DEGREE_FOR_THREADS, fill_plan,
                 &(workload){problem, plans.at});
}

gfg_fqs gfg_problem_fields(const gfg_problem *problem) {
    gfg_fqs fields = {0};
    for (int e = 1; e <= 8; e++) {
        gfg_fq *over = gfg_problem_subfield(problem, e);
        if (over && (e == 1 || gfg_problem_size(problem, over) > 1))
            GFG_PUSH(over->ctx, fields, over);
    }
    return fields;
}

gfg_plan gfg_plan_best(const gfg_problem *problem, bool elliptic) {
    const gfg_fqs fields = gfg_problem_fields(problem);
    gfg_plans plans = {0};
    for (int f = 0; f < fields.len; f++) {
        gfg_fq *over = fields.at[f];
        const gfg_curves curves = elliptic ? gfg_curve_classes(over) : (gfg_curves){.len = 1};
        for (int i = 0; i < curves.len; i++)
            GFG_PUSH(over->ctx, plans,
                     (gfg_plan){.over = over, .curve = elliptic ? &curves.at[i] : NULL});
    }
    gfg_plans_fill(problem, plans);
    gfg_plan best = {0};
    for (int i = 0; i < plans.len; i++)
        if (gfg_plan_beats(&plans.at[i], &best))
            best = plans.at[i];
    return best;
}
