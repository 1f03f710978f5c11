/* A tiny field is one small formula. */
#include "construct/construction.h"
#include "construct/local.h"
#include "plan/formula_plan.h"

static void list(gfg_candidates *out, gfg_poly modulus, const gfg_problem *problem,
                 const gfg_goal *goal) {
    (void)goal;
    if (problem->degree > GFG_MAX_PLACE_DEGREE)
        return;
    const int rank = gfg_formula_rank(modulus.fq, problem->degree, 1, problem->paper);
    gfg_offer(out, modulus.fq->ctx, (gfg_plan){.rank = rank}, NULL, 0);
}

static gfg_algorithm build(const gfg_candidate *candidate, gfg_poly modulus,
                           const gfg_problem *problem, const gfg_goal *goal) {
    (void)candidate;
    const gfg_mat identity = gfg_mat_identity(modulus.fq, gfg_poly_degree(modulus));
    gfg_map copy = gfg_map_from(identity, GFG_STEP_LOCAL);
    const gfg_staged side = {{&copy, 1, 0}, &(gfg_outlet){0, identity}};
    const gfg_algebras sites = {&(gfg_algebra){modulus, 1}, 1, 0};
    return gfg_localize(sites, (const gfg_staged[]){side, side, side}, true, problem->paper, goal);
}

const gfg_construction gfg_direct = {list, build, .why_not = "the field is too large"};
