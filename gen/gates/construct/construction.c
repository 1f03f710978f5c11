#include "gates/construct/construction.h"

#include <string.h>

#define ADDRESS(variable, name) &(variable),
#define NAME(variable, name) name,

const gfg_construction *const gfg_constructions[] = {GFG_CONSTRUCTIONS(ADDRESS)};
const int gfg_construction_count = GFG_LENGTH(gfg_constructions);
const int gfg_named_construction_count =
    GFG_LENGTH(((const char *[]){GFG_NAMED_CONSTRUCTIONS(NAME)}));

const char gfg_too_many_products[] = "it would be over the limit of 2^20 products";

const char *gfg_construction_name(const gfg_construction *construction) {
    static const char *const names[] = {GFG_CONSTRUCTIONS(NAME)};
    int i = 0;
    while (i + 1 < GFG_LENGTH(names) && gfg_constructions[i] != construction)
        i++;
    return names[i];
}

gfg_candidates gfg_candidates_of(const gfg_construction *construction, const gfg_product *product,
                                 const gfg_problem *problem, const gfg_tuning *tuning) {
    gfg_candidates out = {0};
    if ((construction == &gfg_linear) != (product->linear.len > 0) ||
        (construction->only_reduced && product->reduction == GFG_REDUCE_NOTHING &&
         !(construction->gives_bits && product->extension)))
        return out;
    construction->list(&out, product, problem, tuning);
    for (int i = 0; i < out.len; i++)
        out.at[i].construction = construction;
    return out;
}

void gfg_offer(gfg_candidates *out, gfg_ctx *ctx, gfg_plan plan, const void *parameters,
               size_t size) {
    if (plan.rank == 0 || plan.rank > GFG_MAX_PRODUCTS)
        return;
    const void *copy = size ? memcpy(gfg_alloc(ctx, 1, size), parameters, size) : NULL;
    GFG_PUSH(ctx, *out, (gfg_candidate){.plan = plan, .parameters = copy});
}

bool gfg_quadratic_size_loses(const gfg_product *product, const gfg_problem *problem,
                              const gfg_tuning *tuning) {
    return !problem->paper && tuning->objective == GFG_OPTIMIZE_AREA &&
           problem->degree >= (product->before.at ? 300 : 128);
}
