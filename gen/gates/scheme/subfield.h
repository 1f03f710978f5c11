/* Working over a subfield K, and coming back down to F_q. */
#ifndef GFG_GATES_SCHEME_SUBFIELD_H
#define GFG_GATES_SCHEME_SUBFIELD_H

#include "gates/scheme/scheme.h"

/* The same algebra over K: z stays z, and the prime becomes one of its factors. */
gfg_algebra gfg_subfield_algebra(gfg_algebra algebra, gfg_fq *over);

/* Turns a scheme for `above` into one for `below`. The change of basis goes into the three sides.
 */
gfg_scheme gfg_subfield_descend(const gfg_scheme *scheme, gfg_algebra above, gfg_algebra below);

#endif
