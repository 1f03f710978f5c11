/* Curves of genus 2 and more with many places of low degree. */
#ifndef GFG_GATES_PLAN_GOOD_CURVES_H
#define GFG_GATES_PLAN_GOOD_CURVES_H

#include "algebra/curve/curve.h"

typedef struct {
    int q;
    const char *equation;
    int places[GFG_MAX_PLACE_DEGREE]; /* Of degree 1, 2, ..., for each counted degree. */
} gfg_stored_curve;

extern const gfg_stored_curve gfg_stored_curves[];
extern const int gfg_stored_curve_count;

/* Those of the table, and one of genus 2 with many points if the table has none for this q. */
gfg_curves gfg_good_curves(gfg_fq *fq);

#endif
