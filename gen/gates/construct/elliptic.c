/* The paper's construction: interpolation on an elliptic curve. */
#include "gates/construct/construction.h"
#include "gates/construct/interpolation.h"
#include "gates/plan/curve_choice.h"
#include "gates/scheme/follow.h"

enum { STAGED_BITS = 140 };

typedef struct {
    bool staged;
} parameters;

static void list(gfg_candidates *out, const gfg_product *product, const gfg_problem *problem,
                 const gfg_tuning *tuning) {
    const gfg_plans plans = gfg_elliptic_plans(problem);
    for (int i = 0; i < plans.len; i++) {
        const gfg_ways ways =
            gfg_ways_to_evaluate(product, problem, &plans.at[i], tuning, STAGED_BITS, STAGED_BITS);
        for (int staged = !ways.dense; staged <= ways.staged; staged++)
            gfg_offer(out, problem->fq->ctx, plans.at[i], &(parameters){staged},
                      sizeof(parameters));
        if (plans.at[i].over == problem->fq || tuning->objective != GFG_OPTIMIZE_AREA)
            break;
    }
}

static gfg_algorithm build(const gfg_candidate *candidate, const gfg_product *product,
                           const gfg_problem *problem, const gfg_tuning *tuning) {
    const parameters *p = candidate->parameters;
    const gfg_scheme scheme =
        gfg_scheme_of_plan(problem, &candidate->plan, (gfg_algebra){product->modulus, 1});
    return p->staged ? gfg_staged_on_curve(product, &scheme, problem->paper, tuning)
                     : gfg_interpolation(product, &scheme, NULL, problem->paper, tuning);
}

static bool may_win(const gfg_product *product, const gfg_problem *problem,
                    const gfg_tuning *tuning) {
    return !gfg_quadratic_size_loses(product, problem, tuning);
}

const gfg_construction gfg_elliptic = {list,
                                       build,
                                       may_win,
                                       .most_genus = 1,
                                       .only_reduced = true,
                                       .why_not = "no curve has the places that it needs"};
