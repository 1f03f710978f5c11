/* A digit-serial product modulo p: a loop that takes some bits of b in each cycle.
 *
 * The sum is kept in *limbs*, each a register that is wider than its place in the number. A step
 * moves what sticks out to the next limb, folds what leaves the number, and adds a limb of a times
 * the digit. So no carry runs through the whole sum, until the reduction after the last step.
 *
 * In an extension, each distinct product of two basis elements has a sum of its own. */
#ifndef GFG_WORDS_LOOP_H
#define GFG_WORDS_LOOP_H

#include "spec/core.h"
#include "words/limbs.h"

typedef struct {
    int digit, limb; /* In bits. */
    /* The sum doubles with each bit of b. Otherwise it halves, which suits Montgomery's form. */
    bool from_top;
    bool negates; /* It holds the negative, so that rows in LUTs are subtracted. */
    bool is_balanced, pairs_like_signs, reduces_upwards; /* See gfg_word_builder. */
    int price, budget;                                   /* Of DSP blocks. */
} gfg_loop_plan;

/* The zeros that go below each coefficient of b, before it is cut into digits. */
int gfg_zeros_below_b(const gfg_loop_plan *plan, const gfg_core *core);

/* Port b has a digit of each coefficient, and the limbs follow port d. The outputs are right once
 * those have loaded for each digit. */
gfg_words gfg_build_loop(const gfg_loop_plan *plan, const gfg_core *core, const gfg_device *device,
                         gfg_limb_planner *planner);

#endif
