/* The points and the places of a curve. */
#ifndef GFG_ALGEBRA_CURVE_PLACE_H
#define GFG_ALGEBRA_CURVE_PLACE_H

#include "algebra/curve/curve.h"

/* A point with coordinates in F_q[z]/(prime). If they generate that field, it stands for the place
 * of its conjugates. A rational point has constant coordinates. */
typedef struct {
    gfg_poly prime, x, y;
    bool infinite;
} gfg_place;

typedef GFG_VEC(gfg_place) gfg_places;

gfg_place gfg_infinity(gfg_fq *fq);
bool gfg_point_equal(gfg_place a, gfg_place b);
bool gfg_lies_on(const gfg_curve *curve, gfg_place point);
/* Raises the coordinates to the power q, this many times. */
gfg_place gfg_point_conjugate(gfg_place point, int times);

/* Whether two places are the same, whatever their residue fields' moduli. */
bool gfg_place_equal(const gfg_curve *curve, gfg_place a, gfg_place b);

/* The first `limit` places with the residue field F_q[z]/(prime), in a fixed order. */
gfg_places gfg_curve_places(const gfg_curve *curve, gfg_poly prime, int limit);

/* Whether that field is so large that every curve has places to spare. */
bool gfg_has_many_places(gfg_poly prime);
/* For such a field: a place with nothing special about it, and the same each time. */
gfg_place gfg_random_place(const gfg_curve *curve, gfg_poly prime);

/* Reads "(m(x), z + r(x))", the place where m(x) = 0 and y = -r(x). `what` names the option. */
gfg_place gfg_place_parse(gfg_fq *fq, const char *what, const char *text);
/* That form, for a place that x generates. */
char *gfg_place_ideal_text(gfg_place place);
/* That form where it applies, and otherwise the point's coordinates. */
char *gfg_place_text(gfg_place place);

#endif
