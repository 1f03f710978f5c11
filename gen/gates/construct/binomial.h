/* Interpolation modulo x^low (x^N1 - 1) (x^N2 - 1) ..., with `high` coefficients at infinity.
 *
 * Whole binomials cost a few more products than the cheapest G. In return all three sides run
 * through staged transforms, and the remainders recombine with a few additions each. */
#ifndef GFG_GATES_CONSTRUCT_BINOMIAL_H
#define GFG_GATES_CONSTRUCT_BINOMIAL_H

#include "gates/construct/product.h"
#include "gates/plan/plan.h"

enum { GFG_MAX_BINOMIALS = 6 };

typedef struct {
    int lengths[GFG_MAX_BINOMIALS], count; /* Ascending. */
    int low, high;
    int estimate;
} gfg_binomial_plan;

typedef GFG_VEC(gfg_binomial_plan) gfg_binomial_plans;

/* Up to `wanted` plans, the most promising first. */
gfg_binomial_plans gfg_binomial_shortlist(gfg_fq *fq, int n, const gfg_tuning *tuning,
                                          int most_products, int wanted);
/* The same plan in terms of places. */
gfg_plan gfg_binomial_places(gfg_fq *fq, const gfg_binomial_plan *plan);

gfg_algorithm gfg_binomial_algorithm(const gfg_product *product, const gfg_binomial_plan *plan,
                                     bool long_axis_first, const gfg_tuning *tuning);

#endif
