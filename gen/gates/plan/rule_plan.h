/* How each small rule will be built, chosen by counting alone. The rank of a plan is the sum of
 * its places' rules, and a rule may itself follow a plan on smaller ones. */
#ifndef GFG_GATES_PLAN_RULE_PLAN_H
#define GFG_GATES_PLAN_RULE_PLAN_H

#include "gates/plan/plan.h"

typedef enum { GFG_BY_PAIRS, GFG_BY_TABLE, GFG_BY_TOWER, GFG_BY_INTERPOLATION } gfg_rule_method;

typedef struct {
    gfg_problem problem;
    gfg_rule_method method;
    gfg_plan plan; /* A tower uses only `over` and `rank`, and the first two methods only `rank`. */
} gfg_rule_plan;

/* For F_(q^degree)[t] / t^multiplicity. `paper` asks for the paper's ranks. */
const gfg_rule_plan *gfg_rule_plan_for(gfg_fq *fq, int degree, int multiplicity, bool paper);
int gfg_rule_rank(gfg_fq *fq, int degree, int multiplicity, bool paper);

#endif
