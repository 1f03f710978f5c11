/* A tiny field is one small rule. */
#include "gates/construct/construction.h"
#include "gates/construct/local.h"
#include "gates/plan/rule_plan.h"

static void list(gfg_candidates *out, const gfg_product *product, const gfg_problem *problem,
                 const gfg_tuning *tuning) {
    (void)product, (void)tuning;
    if (problem->degree > GFG_MAX_PLACE_DEGREE)
        return;
    const int rank = gfg_rule_rank(problem->fq, problem->degree, 1, problem->paper);
    gfg_offer(out, problem->fq->ctx, (gfg_plan){.rank = rank}, NULL, 0);
}

static gfg_algorithm build(const gfg_candidate *candidate, const gfg_product *product,
                           const gfg_problem *problem, const gfg_tuning *tuning) {
    (void)candidate;
    const gfg_mat identity = gfg_mat_identity(problem->fq, problem->degree);
    gfg_map copy = gfg_map_from(identity, GFG_STEP_LOCAL);
    const gfg_mat last = gfg_from_remainder(product);
    const gfg_staged in = {{&copy, 1, 0},
                           &(gfg_outlet){0, product->before.at ? product->before : identity}},
                     out = {{&copy, 1, 0},
                            &(gfg_outlet){0, last.at ? gfg_mat_transpose(last) : identity}};
    const gfg_algebras sites = {&(gfg_algebra){product->modulus, 1}, 1, 0};
    return gfg_localize(sites, (const gfg_staged[]){in, in, out}, true, problem->paper, tuning);
}

const gfg_construction gfg_direct = {list, build, .only_reduced = true,
                                     .why_not = "the field is too large"};
