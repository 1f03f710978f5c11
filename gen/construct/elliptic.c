/* The paper's construction: interpolation on an elliptic curve. */
#include "construct/construction.h"
#include "construct/interpolation.h"
#include "plan/curve_choice.h"

enum { STAGED_BITS = 140 };

typedef struct {
    bool staged;
} parameters;

static void list(gfg_candidates *out, const gfg_product *product, const gfg_problem *problem,
                 const gfg_goal *goal) {
    const gfg_plans plans = gfg_elliptic_plans(problem);
    for (int i = 0; i < plans.len; i++) {
        const gfg_ways ways =
            gfg_ways_to_evaluate(product, problem, &plans.at[i], goal, STAGED_BITS, STAGED_BITS);
        for (int staged = !ways.dense; staged <= ways.staged; staged++)
            gfg_offer(out, problem->fq->ctx, plans.at[i], &(parameters){staged},
                      sizeof(parameters));
        if (plans.at[i].over == problem->fq || goal->objective != GFG_OPTIMIZE_AREA)
            break;
    }
}

static gfg_algorithm build(const gfg_candidate *candidate, const gfg_product *product,
                           const gfg_problem *problem, const gfg_goal *goal) {
    const parameters *p = candidate->parameters;
    const gfg_scheme scheme =
        gfg_scheme_of_plan(problem, &candidate->plan, (gfg_algebra){product->modulus, 1});
    return p->staged ? gfg_staged_on_curve(product, &scheme, problem->paper, goal)
                     : gfg_interpolation(product, &scheme, NULL, problem->paper, goal);
}

static bool may_win(const gfg_product *product, const gfg_problem *problem, const gfg_goal *goal) {
    return !gfg_quadratic_size_loses(product, problem, goal);
}

const gfg_construction gfg_elliptic = {list,
                                       build,
                                       may_win,
                                       .most_genus = 1,
                                       .only_reduced = true,
                                       .why_not = "no curve has the places that it needs"};
