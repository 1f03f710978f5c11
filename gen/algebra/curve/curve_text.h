/* Curves as people write them. */
#ifndef GFG_ALGEBRA_CURVE_CURVE_TEXT_H
#define GFG_ALGEBRA_CURVE_CURVE_TEXT_H

#include "algebra/curve/curve.h"

/* Rejects an equation that is not of a form in curve.h, or is singular. Counts the places. */
gfg_curve gfg_curve_parse(gfg_fq *fq, const char *text);
/* For an equation that is known to be good. Its places are not counted yet. */
gfg_curve gfg_curve_read(gfg_fq *fq, const char *text);
char *gfg_curve_text(const gfg_curve *curve);

#endif
