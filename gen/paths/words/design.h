/* A design of adders, multipliers and tables on integers. */
#ifndef GFG_PATHS_WORDS_DESIGN_H
#define GFG_PATHS_WORDS_DESIGN_H

#include "search/design.h"
#include "words/assemble.h"
#include "words/cost.h"
#include "words/loop.h"

/* The choices that tuning turns. Each is a small number. */
enum {
    GFG_KNOB_FOLD,
    GFG_KNOB_MERGED,
    GFG_KNOB_OWN_FACTORS,
    GFG_KNOB_NARROW_B,
    GFG_KNOB_NARROW_A,
    GFG_KNOB_SIGNS,
    GFG_KNOB_UPWARDS,
    GFG_KNOB_LIMBS,
    /* The rest is for a derived core. */
    GFG_KNOB_SQUARES,
    GFG_KNOB_DEFERS,
    GFG_KNOB_SHARES,
    GFG_KNOB_OF_PRODUCTS,
    GFG_KNOB_OF_SUMS,
    GFG_KNOBS
};

typedef struct {
    gfg_design base;
    /* How to build it. */
    const gfg_word_outline *outline;
    const struct gfg_word_style *style;
    gfg_nesting nesting;
    bool starts_with_own_factors;
    bool has_limb_points; /* See words/points.h. */
    int knobs[GFG_KNOBS];
    /* What the nesting and the knobs give, once it is tuned. The second may be NULL. */
    const gfg_bilinear *method, *for_squares;
    /* In blocks for each term of each lane: its budget, and what it takes untuned if that is ample.
     */
    int budget, appetite;
    bool ignores_price;
    /* A digit-serial core has only this. The digit of any other is 0. */
    gfg_loop_plan loop;

    /* What that gives, and for each module that gfg_tops_of lists. */
    gfg_word_circuit circuit;
    gfg_word_stages placed[2];
    gfg_word_counts counts[2];
} gfg_word_design;

extern const gfg_data_path gfg_word_path;

static inline int gfg_limbs_of(const gfg_word_design *design) {
    return design->has_limb_points ? GFG_FEWEST_LIMBS + design->knobs[GFG_KNOB_LIMBS] : 0;
}

static inline gfg_word_design *gfg_as_words(const gfg_design *design) {
    return (gfg_word_design *)design;
}

static inline gfg_word_design *gfg_copy_of_words(const gfg_design *design) {
    gfg_word_design *copy = GFG_NEW(design->request.core.ctx, gfg_word_design, 1);
    *copy = *gfg_as_words(design);
    return copy;
}

#endif
