/* An operation without a product is only its last map. */
#include "gates/construct/construction.h"

static void list(gfg_candidates *out, const gfg_product *product, const gfg_problem *problem,
                 const gfg_tuning *tuning) {
    (void)tuning;
    for (int i = 0; i < product->linear.len; i++)
        GFG_PUSH(problem->fq->ctx, *out, (gfg_candidate){.parameters = &product->linear.at[i]});
}

static gfg_algorithm build(const gfg_candidate *candidate, const gfg_product *product,
                           const gfg_problem *problem, const gfg_tuning *tuning) {
    (void)product, (void)problem, (void)tuning;
    return (gfg_algorithm){.w = *(const gfg_chain *)candidate->parameters};
}

const gfg_construction gfg_linear = {list, build, .why_not = "the operation is not linear"};
