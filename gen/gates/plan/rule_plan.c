#include "gates/plan/rule_plan.h"

#include "base/cache.h"
#include "gates/plan/stored.h"

static void consider(gfg_rule_plan *best, gfg_rule_method how, gfg_plan plan) {
    if (gfg_plan_beats(&plan, &best->plan))
        *best = (gfg_rule_plan){best->problem, how, plan};
}

static const void *choose(gfg_ctx *ctx, const void *argument) {
    const gfg_problem *problem = argument;
    gfg_fq *fq = problem->fq;
    const int d = problem->degree, u = problem->multiplicity;
    gfg_rule_plan *best = GFG_NEW(ctx, gfg_rule_plan, 1);
    best->problem = *problem;
    if (d == 1)
        consider(best, GFG_BY_PAIRS, (gfg_plan){.rank = u + u * u / 4});
    for (int e = 2; e <= d && e < d * u; e++) {
        gfg_fq *over = gfg_problem_subfield(problem, e);
        if (over && (!problem->paper || u == 1 || e == d))
            consider(best, GFG_BY_TOWER,
                     (gfg_plan){.over = over,
                                .rank = gfg_rule_rank(over, d / e, u, problem->paper) *
                                        gfg_rule_rank(fq, e, 1, problem->paper)});
    }
    /* The paper's rank for a thick place is mu(d) times that of PAIRS. */
    if (d * u == 1 || (problem->paper && u > 1 && best->plan.rank))
        return best;
    consider(best, GFG_BY_INTERPOLATION, gfg_plan_best(problem, false));
    /* A curve needs 2 d u products at least. */
    if (!best->plan.rank || best->plan.rank > 2 * d * u)
        consider(best, GFG_BY_INTERPOLATION, gfg_plan_best(problem, true));
    const gfg_stored *stored = gfg_stored_find(fq->q, d, u);
    if (stored && (stored->in_paper || !problem->paper))
        consider(best, GFG_BY_TABLE, (gfg_plan){.rank = stored->rank});
    return best;
}

const gfg_rule_plan *gfg_rule_plan_for(gfg_fq *fq, int degree, int multiplicity, bool paper) {
    const gfg_problem problem = {fq, degree, multiplicity, .paper = paper, .nested = true};
    const int key[] = {fq->q, degree, multiplicity, paper};
    return gfg_cached(fq->ctx, choose, &problem, key, GFG_LENGTH(key));
}

int gfg_rule_rank(gfg_fq *fq, int degree, int multiplicity, bool paper) {
    return gfg_rule_plan_for(fq, degree, multiplicity, paper)->plan.rank;
}
