/* Builds a circuit of words from its knobs, and turns those to the best.
 *
 * A *style* is a request without bounds to tune for. It has one lane and a few terms, or the start
 * of a long formula, which is enough to choose by. */
#ifndef GFG_PATHS_WORDS_TUNING_H
#define GFG_PATHS_WORDS_TUNING_H

#include "paths/words/design.h"

typedef struct gfg_word_style gfg_word_style;

const gfg_word_style *gfg_word_style_for(const gfg_request *request);
/* A sketch of each method that the request allows, within the budget. */
gfg_designs gfg_word_methods(const gfg_request *request, const gfg_word_outline *outline,
                             const gfg_word_style *style, int budget);
const gfg_goal *gfg_goal_of_style(const gfg_word_style *style);
/* Starts each afresh, and turns one knob at a time while that helps. The cost is then that of the
 * style.
 */
void gfg_tune_words(gfg_designs all);
/* Of a tuned design, with the registers that its own request is likely to give it. */
gfg_cost gfg_sketch_words(const gfg_word_design *design);
/* Gives a tuned design its whole circuit. */
void gfg_build_words(gfg_word_design *design);
/* The construction that --algorithm names it by. */
const gfg_construction *gfg_family_of(const gfg_word_design *design);

#endif
