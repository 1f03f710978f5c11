/* The paper's method on a curve of any genus. Each unit of genus costs one more degree of G, but
 * can bring several places whose rules are cheap. */
#include "algebra/curve/curve_text.h"
#include "gates/construct/construction.h"
#include "gates/construct/interpolation.h"
#include "gates/plan/curve_choice.h"
#include "gates/scheme/divisor_search.h"
#include "gates/scheme/subfield.h"

/* Stages add half to the depth, and save little where y has a high degree. So they are measured
 * only for area, and only from this width on. */
enum { LEAST_STAGED_BITS = 200 };

typedef struct {
    gfg_algebra above; /* The field, over the curve's. */
    gfg_divisors divisors;
    bool staged;
} parameters;

/* Raises the degree of G until some D suits it. Returns false if the plan is no longer wanted. */
static bool settle(parameters *p, gfg_plan *plan, const gfg_problem *problem, int to_beat) {
    while (!gfg_search_divisors(&p->divisors, problem, plan, p->above)) {
        if (problem->given.places)
            gfg_reject(plan->over->ctx,
                       "too few places: on the curve %s, no divisor D was found for which they "
                       "determine the product.\nAdd a place, or raise a multiplicity.",
                       gfg_curve_text(plan->curve));
        plan->spare += gfg_plan_g_degree(plan) + 1 - gfg_plan_g_needed(problem, plan);
        gfg_plans_fill(problem, (gfg_plans){plan, 1, 0});
        if (!plan->rank || (to_beat && plan->rank >= to_beat))
            return false;
    }
    return true;
}

static void list(gfg_candidates *out, const gfg_product *product, const gfg_problem *problem,
                 const gfg_tuning *tuning) {
    /* No plan has fewer than 2 n + g - 1 products. */
    if (tuning->rival_rank && tuning->rival_rank <= 2 * problem->degree + 1)
        return;
    const gfg_plans plans = gfg_higher_genus_plans(problem);
    gfg_plan best = {.rank = tuning->rival_rank};
    parameters chosen = {0};
    for (int i = 0; i < plans.len && gfg_plan_beats(&plans.at[i], &best); i++) {
        parameters p = {
            .above = gfg_subfield_algebra((gfg_algebra){product->modulus, 1}, plans.at[i].over)};
        if (settle(&p, &plans.at[i], problem, best.rank)) {
            best = plans.at[i];
            chosen = p;
        }
    }
    if (!best.curve)
        return;
    const int least = tuning->objective == GFG_OPTIMIZE_AREA ? LEAST_STAGED_BITS : INT32_MAX;
    const gfg_ways ways = gfg_ways_to_evaluate(product, problem, &best, tuning, least, least);
    for (int staged = 0; staged <= ways.staged; staged++) {
        chosen.staged = staged;
        gfg_offer(out, problem->fq->ctx, best, &chosen, sizeof chosen);
    }
}

static gfg_algorithm build(const gfg_candidate *candidate, const gfg_product *product,
                           const gfg_problem *problem, const gfg_tuning *tuning) {
    const parameters *p = candidate->parameters;
    const gfg_scheme upper = gfg_curve_scheme(problem, &candidate->plan, p->above, &p->divisors);
    const gfg_scheme scheme =
        gfg_subfield_descend(&upper, p->above, (gfg_algebra){product->modulus, 1});
    return p->staged ? gfg_staged_on_curve(product, &scheme, problem->paper, tuning)
                     : gfg_interpolation(product, &scheme, NULL, problem->paper, tuning);
}

static bool may_win(const gfg_product *product, const gfg_problem *problem,
                    const gfg_tuning *tuning) {
    return tuning->objective != GFG_OPTIMIZE_DEPTH &&
           !gfg_quadratic_size_loses(product, problem, tuning);
}

const gfg_construction gfg_higher_genus = {list,
                                           build,
                                           may_win,
                                           .most_genus = GFG_MAX_GENUS,
                                           .only_reduced = true,
                                           .why_not = "no curve has the places that it needs"};
