/* Evaluating a function a(x) + y b(x) in stages. The cyclic transforms reduce a and b, and the
 * places P and -P share their remainders. */
#ifndef GFG_CONSTRUCT_ELLIPTIC_STAGES_H
#define GFG_CONSTRUCT_ELLIPTIC_STAGES_H

#include "construct/local.h"

/* Side A of the scheme that `geometry` describes. */
gfg_staged gfg_elliptic_stages(const gfg_geometry *geometry, gfg_algebras sites);

#endif
