#include "gates/plan/curve_choice.h"

#include "algebra/curve/curve_text.h"
#include "algebra/curve/elliptic.h"
#include "base/text.h"
#include "gates/plan/good_curves.h"
#include "gates/plan/plan_text.h"

/* The Tables of Ballet, Bonnecaze and Tukumuli. A field's chosen row comes first. */
static const struct {
    int q, n;
    const char *curve, *places, *multiplicities;
} paper_rows[] = {
    {2, 163, "y^2 + y + x^3", "3,3,2,0,6,11,0,25", "4,2"},
    {2, 233, "y^2 + xy + x^3 + 1", "4,2,0,2,8,8,10,34", "5,2"},
    {2, 283, "y^2 + xy + x^3 + 1", "4,2,0,2,8,8,14,34,8", "5,2"},
    {2, 409, "y^2 + xy + x^3 + 1", "4,2,0,2,8,8,16,34,0,31", "5,2"},
    {2, 571, "y^2 + xy + x^3 + 1", "4,2,0,2,8,8,16,34,2,62", "5"},
    {3, 57, "y^2 + 2x^3 + 2x^2 + 1", "3,6,11,15", "3"},
    {3, 57, "y^2 + 2x^3 + 2x^2 + 2", "6,3,4,21", "2"},
    {3, 57, "y^2 + 2x^3 + x^2 + 1", "2,5,12,15,1", "2"},
    {3, 57, "y^2 + 2x^3 + x^2 + 2", "5,5,5,15,3", "3"},
    {3, 57, "y^2 + 2x^3 + 2x", "4,6,8,9,6", "3"},
    {3, 57, "y^2 + 2x^3 + x + 2", "7,0,7,18", "3"},
    {3, 57, "y^2 + 2x^3 + x + 1", "1,3,9,19,1", "3"},
    {3, 97, "y^2 + 2x^3 + 2x^2 + 1", "3,6,11,15,16", "3"},
    {3, 150, "y^2 + 2x^3 + 2x^2 + 1", "3,6,11,14,38", "3"},
    {3, 200, "y^2 + 2x^3 + x^2 + 1", "2,5,12,21,47,5", "3"},
    {3, 400, "y^2 + 2x^3 + x^2 + 1", "2,5,12,21,47,72", "2"},
};

/* The paper's row for this field on a curve of this class, or -1. Sets `printed` to its curve. */
static int find_paper_row(const gfg_problem *problem, const gfg_curve *curve, gfg_curve *printed) {
    for (int i = 0; problem->paper && i < GFG_LENGTH(paper_rows); i++) {
        if (paper_rows[i].q != problem->fq->q || paper_rows[i].n != problem->degree)
            continue;
        *printed = gfg_curve_parse(problem->fq, paper_rows[i].curve);
        if (gfg_curve_same_class(printed, curve))
            return i;
    }
    return -1;
}

static bool lies_on(const gfg_curve *curve, const gfg_place *place) {
    return !place || gfg_lies_on(curve, *place);
}

/* Why this plan cannot be built, or NULL. */
static const char *objection(const gfg_problem *problem, const gfg_plan *plan) {
    const gfg_given *given = &problem->given;
    gfg_ctx *ctx = problem->fq->ctx;
    const gfg_curve *curve = plan->curve;
    const char *name = gfg_curve_text(curve);
    if (!lies_on(curve, given->q) || !lies_on(curve, given->d))
        return gfg_format(ctx,
                          "the point of %s is not on the curve %s.\nGive its curve with --curve, "
                          "or omit the point.",
                          lies_on(curve, given->q) ? "--divisor-d" : "--place-q", name);
    const int n = gfg_problem_size(problem, plan->over);
    if (gfg_place_count(curve->fq, curve, n) == 0 || (!given->places && !plan->rank))
        return gfg_format(ctx, "the curve %s has no place of degree %d.\nOmit --curve.", name, n);
    const gfg_ints counts = gfg_plan_places(plan);
    for (int d = 1; d <= counts.len; d++)
        if (counts.at[d - 1] > gfg_place_count(curve->fq, curve, d))
            return gfg_format(ctx,
                              "too few places: the curve %s has %d of degree %d, not %d.\nRun "
                              "gfgen plan to see each curve's places.",
                              name, gfg_place_count(curve->fq, curve, d), d, counts.at[d - 1]);
    const int degree = gfg_plan_g_degree(plan), needed = gfg_plan_g_needed(problem, plan);
    if (degree < needed)
        return gfg_format(ctx,
                          "too few places: their degrees sum to %d, and the curve %s needs "
                          "%d.\nAdd places, or raise their multiplicities.",
                          degree, name, needed);
    if (degree > 2 * needed + GFG_MAX_SITE)
        return gfg_format(
            ctx,
            "too many places: their degrees sum to %d, where %d are enough and the limit is %d.",
            degree, needed, 2 * needed + GFG_MAX_SITE);
    if (given->d && gfg_poly_degree(given->d->prime) != gfg_plan_d_degree(problem, plan))
        return gfg_format(ctx, "--divisor-d has degree %d, and the curve %s needs %d.",
                          gfg_poly_degree(given->d->prime), name, gfg_plan_d_degree(problem, plan));
    return NULL;
}

/* The plan with the user's places, or those of the paper's row if there is one. */
static gfg_plan as_listed(const gfg_problem *problem, const gfg_curve *curve, int row) {
    const gfg_given *given = &problem->given;
    gfg_plan plan = {.over = problem->fq, .curve = curve};
    if (given->places)
        gfg_plan_parse(&plan, given->places, given->multiplicities);
    else if (row >= 0)
        gfg_plan_parse(&plan, paper_rows[row].places,
                       given->multiplicities ? given->multiplicities
                                             : paper_rows[row].multiplicities);
    else
        gfg_reject(problem->fq->ctx,
                   "--multiplicities needs --places.\nRun gfgen plan to see both.");
    plan.rank = gfg_plan_count(problem, &plan);
    return plan;
}

/* Appends those of the plans that can be built to `out`, by ascending key. */
static void add_buildable(gfg_plans *out, const gfg_problem *problem, gfg_plans plans,
                          const int *keys) {
    gfg_ctx *ctx = problem->fq->ctx;
    const char **faults = GFG_NEW(ctx, const char *, plans.len), *reason = NULL;
    for (int i = 0; i < plans.len; i++) {
        faults[i] = objection(problem, &plans.at[i]);
        /* A fault on a curve that holds the user's points says more than one on any other. */
        if (faults[i] && (!reason || gfg_starts_with(reason, "the point")))
            reason = faults[i];
    }
    const int *order = gfg_order_by(ctx, keys, plans.len);
    for (int i = 0; i < plans.len; i++)
        if (!faults[order[i]])
            GFG_PUSH(ctx, *out, plans.at[order[i]]);
    if (out->len == 0 && gfg_any_given(&problem->given))
        gfg_reject(ctx, "%s", reason);
}

gfg_plans gfg_elliptic_plans(const gfg_problem *problem) {
    const gfg_given *given = &problem->given;
    gfg_ctx *ctx = problem->fq->ctx;
    const gfg_curves classes = gfg_curve_classes(problem->fq);
    gfg_plans plans = {0}, out = {0};
    int *keys = GFG_NEW(ctx, int, classes.len);
    for (int i = 0; i < (given->curve ? 1 : classes.len); i++) {
        const gfg_curve *curve = given->curve ? given->curve : &classes.at[i];
        gfg_curve *printed = GFG_NEW(ctx, gfg_curve, 1);
        const int row = find_paper_row(problem, curve, printed);
        const gfg_plan plan =
            row >= 0 || given->places || given->multiplicities
                ? as_listed(problem, row >= 0 && !given->curve ? printed : curve, row)
                : gfg_plan_on(problem, problem->fq, curve);
        GFG_PUSH(ctx, plans, plan);
        /* The paper's rows win even where they are not the cheapest. */
        keys[i] = plan.rank + (row < 0 ? 1 << 24 : 0);
    }
    if (!problem->paper && !gfg_any_given(given)) {
        const gfg_plan best = gfg_plan_best(problem, true);
        if (best.rank && best.over != problem->fq)
            GFG_PUSH(ctx, out, best);
    }
    add_buildable(&out, problem, plans, keys);
    return out;
}

static gfg_curves given_curve_over(const gfg_curve *curve, gfg_fq *over) {
    gfg_curves out = {0};
    GFG_PUSH(over->ctx, out, over == curve->fq ? *curve : gfg_curve_lift(curve, over));
    if (over != curve->fq)
        gfg_curve_count(out.at);
    return out;
}

gfg_plans gfg_higher_genus_plans(const gfg_problem *problem) {
    const gfg_given *given = &problem->given;
    gfg_ctx *ctx = problem->fq->ctx;
    const bool listed = given->places || given->multiplicities;
    const gfg_fqs fields = gfg_problem_fields(problem);
    gfg_plans plans = {0}, out = {0};
    /* The user's places are over F_q. */
    for (int f = 0; f < (problem->paper || listed || given->q ? 1 : fields.len); f++) {
        gfg_fq *over = fields.at[f];
        const gfg_curves curves =
            given->curve ? given_curve_over(given->curve, over) : gfg_good_curves(over);
        for (const gfg_curve *curve = curves.at; curve < curves.at + curves.len; curve++)
            GFG_PUSH(ctx, plans,
                     listed ? as_listed(problem, curve, -1)
                            : (gfg_plan){.over = over, .curve = curve});
    }
    if (!listed)
        gfg_plans_fill(problem, plans);
    int *keys = GFG_NEW(ctx, int, plans.len);
    for (int i = 0; i < plans.len; i++)
        keys[i] = plans.at[i].rank * (GFG_MAX_GENUS + 1) + plans.at[i].curve->genus;
    add_buildable(&out, problem, plans, keys);
    return out;
}
