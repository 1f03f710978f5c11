#include "construct/interpolation.h"

#include "linear/sparse_basis.h"

gfg_ways gfg_ways_to_evaluate(const gfg_problem *problem, const gfg_plan *plan,
                              const gfg_goal *goal, int least_bits, int sure_bits) {
    const int bits = problem->degree * problem->fq->bits;
    if (plan->over != problem->fq || goal->objective == GFG_OPTIMIZE_DEPTH || bits < least_bits)
        return (gfg_ways){.dense = true};
    /* The bounds are for gates. LUTs favour the dense map a little longer. */
    return (gfg_ways){.dense = bits < (goal->lut ? 2 : 1) * sure_bits, .staged = true};
}

/* One side as a single map, in the sparsest basis at each site. */
static gfg_staged sparse_side(gfg_mat side, gfg_algebras sites, gfg_step step) {
    gfg_staged out = {.outlets = GFG_NEW(side.fq->ctx, gfg_outlet, sites.len)};
    gfg_map map = gfg_map_new(side.fq, step, side.cols);
    for (int i = 0; i < sites.len; i++) {
        const gfg_mat forms = gfg_mat_rows(side, gfg_map_rows(&map), gfg_algebra_size(sites.at[i]));
        const gfg_mat basis = gfg_sparse_basis(forms);
        out.outlets[i] = (gfg_outlet){gfg_map_rows(&map), gfg_mat_inverse(basis)};
        gfg_map_append(&map, gfg_mat_mul(basis, forms), 0);
    }
    gfg_chain_push(&out.chain, map);
    return out;
}

gfg_algorithm gfg_interpolation(const gfg_scheme *scheme, const gfg_staged *staged_a, bool paper,
                                const gfg_goal *goal) {
    gfg_staged sides[GFG_SIDES] = {0};
    for (int s = 0; s < GFG_SIDES; s++)
        if (s == GFG_SIDE_A && staged_a)
            sides[s] = *staged_a;
        else if (s != GFG_SIDE_B || !scheme->symmetric)
            sides[s] = sparse_side(scheme->side[s], scheme->sites,
                                   s == GFG_SIDE_C ? GFG_STEP_INTERPOLATE : GFG_STEP_EVALUATE);
    gfg_algorithm algorithm = gfg_localize(scheme->sites, sides, scheme->symmetric, paper, goal);
    algorithm.divisors = scheme->divisors;
    return algorithm;
}
