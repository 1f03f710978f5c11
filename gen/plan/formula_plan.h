/* How each small formula will be built, chosen by counting alone. The rank of a plan is the sum of
 * its places' formulas, and a formula may itself follow a plan on smaller ones. */
#ifndef GFG_PLAN_FORMULA_PLAN_H
#define GFG_PLAN_FORMULA_PLAN_H

#include "plan/plan.h"

typedef enum { GFG_BY_PAIRS, GFG_BY_TABLE, GFG_BY_TOWER, GFG_BY_INTERPOLATION } gfg_formula_method;

typedef struct {
    gfg_problem problem;
    gfg_formula_method method;
    gfg_plan plan; /* A tower uses only `over` and `rank`, and the first two methods only `rank`. */
} gfg_formula_plan;

/* For F_(q^degree)[t] / t^multiplicity. `paper` asks for the paper's ranks. */
const gfg_formula_plan *gfg_formula_plan_for(gfg_fq *fq, int degree, int multiplicity, bool paper);
int gfg_formula_rank(gfg_fq *fq, int degree, int multiplicity, bool paper);

#endif
