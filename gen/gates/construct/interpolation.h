/* What the constructions that evaluate and interpolate have in common. */
#ifndef GFG_GATES_CONSTRUCT_INTERPOLATION_H
#define GFG_GATES_CONSTRUCT_INTERPOLATION_H

#include "gates/construct/local.h"
#include "gates/construct/product.h"

typedef struct {
    bool dense, staged;
} gfg_ways;

/* How to evaluate an operand: by one dense map, in stages, or both, to be measured. By port width,
 * stages measure larger below `least_bits`, and smaller from `sure_bits` on. */
gfg_ways gfg_ways_to_evaluate(const gfg_product *product, const gfg_problem *problem,
                              const gfg_plan *plan, const gfg_tuning *tuning, int least_bits,
                              int sure_bits);

/* Completes a scheme. Each side is one dense map, which takes in the product's changes of basis.
 * Side A is `staged_a` instead, if that is not NULL. */
gfg_algorithm gfg_interpolation(const gfg_product *product, const gfg_scheme *scheme,
                                const gfg_staged *staged_a, bool paper, const gfg_tuning *tuning);
/* The same on a curve, with side A in stages. Where that pays, so is side C. A basis that is free
 * is that of L(D). */
gfg_algorithm gfg_staged_on_curve(const gfg_product *product, const gfg_scheme *scheme, bool paper,
                                  const gfg_tuning *tuning);

#endif
