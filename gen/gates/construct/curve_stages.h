/* Evaluating a function f0(x) + y f1(x) + ... in stages. The cyclic transforms reduce each part,
 * and the places above one x share the remainders. */
#ifndef GFG_GATES_CONSTRUCT_CURVE_STAGES_H
#define GFG_GATES_CONSTRUCT_CURVE_STAGES_H

#include "gates/construct/local.h"

/* Side A of the scheme that `geometry` describes. */
gfg_staged gfg_curve_stages(const gfg_geometry *geometry, gfg_algebras sites, bool has_clusters);

#endif
