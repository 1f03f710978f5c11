/* Curves for the search to try. They may be singular, and their places are not counted. */
#ifndef GFG_GATES_PLAN_RANDOM_CURVE_H
#define GFG_GATES_PLAN_RANDOM_CURVE_H

#include "algebra/curve/curve.h"

gfg_curve gfg_random_curve(gfg_random *random, gfg_fq *fq);
/* With one or two coefficients drawn again. */
gfg_curve gfg_changed_curve(gfg_random *random, const gfg_curve *curve);

#endif
