/* Places of an elliptic curve, and the group law on their points. */
#ifndef GFG_CURVE_PLACE_H
#define GFG_CURVE_PLACE_H

#include "curve/curve.h"

/* A point with coordinates in F_q[z]/(prime). If they generate that field, it stands for the place
 * of its conjugates. A rational point has constant coordinates. */
typedef struct {
    gfg_poly prime, x, y;
    bool infinite;
} gfg_place;

typedef GFG_VEC(gfg_place) gfg_places;

gfg_place gfg_infinity(gfg_fq *fq);
bool gfg_point_equal(gfg_place a, gfg_place b);
gfg_place gfg_point_negate(const gfg_curve *curve, gfg_place a);
gfg_place gfg_point_add(const gfg_curve *curve, gfg_place a, gfg_place b);
/* y^2 + h(x) y - f(x) mod m */
gfg_poly gfg_curve_equation(const gfg_curve *curve, gfg_poly x, gfg_poly y, gfg_poly m);

/* The paper's sigma: the sum of the place's points, which is a rational point. */
gfg_place gfg_place_sigma(const gfg_curve *curve, gfg_place place);
/* Whether two places are the same, whatever their residue fields' moduli. */
bool gfg_place_equal(gfg_place a, gfg_place b);

/* The first `limit` places with the residue field F_q[z]/(prime), in a fixed order. */
gfg_places gfg_curve_places(const gfg_curve *curve, gfg_poly prime, int limit);

/* Reads "(m(x), z + r(x))", the place where m(x) = 0 and y = -r(x). `what` names the option. */
gfg_place gfg_place_parse(gfg_fq *fq, const char *what, const char *text);
/* That form, for a place that x generates. */
char *gfg_place_ideal_text(gfg_place place);
/* That form where it applies, and otherwise the point's coordinates. */
char *gfg_place_text(gfg_place place);

#endif
