/* All the choices by which a circuit of words is assembled. */
#ifndef GFG_WORDS_PLAN_H
#define GFG_WORDS_PLAN_H

#include "words/limbs.h"
#include "words/outline.h"
#include "words/points.h"

/* Whether a value is reduced before it is read, and how far. */
typedef enum {
    GFG_AS_IT_IS,
    GFG_TWO_BITS_OVER,
    GFG_ONE_BIT_OVER,
    GFG_BELOW_P,
    GFG_ABOVE_MINUS_P,
    GFG_NARROWINGS
} gfg_narrowing;

/* Where there is a fold before the last reduction. */
typedef enum { GFG_NO_FOLD, GFG_FOLD_PRODUCTS, GFG_FOLD_RESULTS, GFG_FOLD_PLACES } gfg_fold_place;

typedef struct {
    const gfg_word_outline *outline;
    const gfg_device *device;
    gfg_limb_planner *planner;
    bool is_balanced, prepared, pairs_like_signs, reduces_upwards;
    int price;      /* Of a DSP block, in LUTs. */
    int64_t budget; /* The most blocks in all. */
    const gfg_bilinear *method, *for_squares;
    const gfg_limb_points *on_limbs; /* For each product in GF(p), or NULL. */
    /* For the two factors of a product; and for a value of products, or a linear one, that is no
     * output. */
    gfg_narrowing narrowing[GFG_FACTORS], of_products, of_sums;
    gfg_fold_place place;
    /* What that fold multiplies by, which the last reduction takes out again. With 0, it multiplies
     * by all that the result needs. */
    gfg_big factor;
    int slack; /* The bits beyond p's that a term of a fold may have. */
    /* A value that is no output leaves its constant factor to its readers. */
    bool defers_factors;
    bool shares_sums; /* The small entries of a batch take its program, and not a fold each. */
} gfg_word_plan;

#endif
