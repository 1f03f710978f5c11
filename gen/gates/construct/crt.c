/* Interpolation on the projective line: remainders by small polynomials. */
#include "gates/construct/binomial.h"
#include "gates/construct/construction.h"
#include "gates/construct/interpolation.h"
#include "gates/construct/remainders.h"
#include "gates/scheme/follow.h"
#include "gates/scheme/line.h"

enum { LEAST_STAGED_BITS = 40, SURE_STAGED_BITS = 200 };
/* Whoever counts gates over F_2 picks interpolation for its few ANDs, so a plan for area may have
 * only this many percent more than the fewest on the line. */
enum { SPARE_ANDS = 9 };
enum { SHORTLIST = 4 };

typedef struct {
    gfg_binomial_plan binomials; /* Its count is 0 for any other plan. */
    bool long_axis_first;        /* With binomials. */
    bool staged;                 /* Without. */
} parameters;

static void list(gfg_candidates *out, const gfg_product *product, const gfg_problem *problem,
                 const gfg_tuning *tuning) {
    gfg_fq *fq = problem->fq;
    const bool for_area = tuning->objective == GFG_OPTIMIZE_AREA;
    const gfg_plan plain = gfg_plan_on(problem, fq, NULL);
    gfg_binomial_plans found = {0};
    if (for_area && fq->q == 2 && !tuning->lut)
        found = gfg_binomial_shortlist(fq, problem->degree, tuning,
                                       plain.rank + plain.rank * SPARE_ANDS / 100, SHORTLIST);
    if (for_area && found.len == 0)
        found = gfg_binomial_shortlist(fq, problem->degree, tuning, GFG_MAX_PRODUCTS, SHORTLIST);
    for (int i = 0; i < found.len; i++)
        for (int long_first = 0; long_first < 2; long_first++)
            gfg_offer(out, fq->ctx, gfg_binomial_places(fq, &found.at[i]),
                      &(parameters){found.at[i], .long_axis_first = long_first},
                      sizeof(parameters));
    /* The dense interpolation of any other plan grows as n^2. */
    if (found.len && problem->degree > 100)
        return;
    const gfg_plan plan = for_area || problem->paper || product->reduction == GFG_REDUCE_NOTHING
                              ? plain
                              : gfg_plan_best(problem, false);
    const gfg_ways ways =
        gfg_ways_to_evaluate(product, problem, &plan, tuning, LEAST_STAGED_BITS, SURE_STAGED_BITS);
    for (int staged = !ways.dense; staged <= ways.staged; staged++)
        gfg_offer(out, fq->ctx, plan, &(parameters){.staged = staged}, sizeof(parameters));
}

static gfg_algorithm build(const gfg_candidate *candidate, const gfg_product *product,
                           const gfg_problem *problem, const gfg_tuning *tuning) {
    const parameters *p = candidate->parameters;
    if (p->binomials.count)
        return gfg_binomial_algorithm(product, &p->binomials, p->long_axis_first, tuning);
    const int n = problem->degree;
    const gfg_scheme scheme =
        product->reduction == GFG_REDUCE_NOTHING
            ? gfg_line_scheme(&candidate->plan, gfg_mat_identity(problem->fq, 2 * n - 1))
            : gfg_scheme_of_plan(problem, &candidate->plan, (gfg_algebra){product->modulus, 1});
    if (!p->staged)
        return gfg_interpolation(product, &scheme, NULL, problem->paper, tuning);
    const gfg_remainders remainders = gfg_remainders_new(
        scheme.sites, true, gfg_useful_binomials(scheme.sites, n), n, false, false);
    const gfg_staged side = gfg_remainders_from(&remainders, n);
    return gfg_interpolation(product, &scheme, &side, problem->paper, tuning);
}

const gfg_construction gfg_crt = {list, build, .why_not = gfg_too_many_products};
