/* Every construction behind one interface: list the candidates, then build any of them. */
#ifndef GFG_ALGORITHM_RECIPE_H
#define GFG_ALGORITHM_RECIPE_H

#include "algorithm/binomial.h"
#include "algorithm/planner.h"

/* In the order in which they win a tie. Only `auto` picks GFG_DIRECT, for a tiny field. */
typedef enum {
    GFG_AUTO,
    GFG_ELLIPTIC,
    GFG_CRT,
    GFG_KARATSUBA,
    GFG_SCHOOLBOOK,
    GFG_DIRECT,
    GFG_CONSTRUCTION_COUNT
} gfg_construction;

extern const char *const gfg_construction_names[GFG_CONSTRUCTION_COUNT];

enum { GFG_MAX_PRODUCTS = 1 << 20 };

typedef struct {
    gfg_construction construction;
    gfg_plan plan;               /* elliptic and crt. For the others, only the rank is set. */
    gfg_binomial_plan binomials; /* crt, if its count is not zero. */
    int price;                   /* karatsuba */
    /* The other way to build the same plan: the long axis first for binomials, evaluation in stages
     * for other plans, and Mastrovito's form for schoolbook. */
    bool variant;
} gfg_recipe;

typedef GFG_VEC(gfg_recipe) gfg_recipes;

/* The candidates worth measuring. There are none if the construction does not apply to the field.
 */
gfg_recipes gfg_recipes_for(gfg_poly modulus, gfg_construction construction,
                            const gfg_wishes *wishes, const gfg_goal *goal);
gfg_algorithm gfg_recipe_build(gfg_poly modulus, const gfg_recipe *recipe, const gfg_wishes *wishes,
                               const gfg_goal *goal);

#endif
