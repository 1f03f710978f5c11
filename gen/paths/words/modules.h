/* The modules of a design of words. */
#ifndef GFG_PATHS_WORDS_MODULES_H
#define GFG_PATHS_WORDS_MODULES_H

#include "hardware/graph/digits.h"
#include "paths/words/design.h"

/* One of those that gfg_tops_of lists. */
gfg_module *gfg_word_module(const gfg_word_design *design, int top);

/* What gives a digit-serial one its digits, without a module. */
gfg_feed gfg_feed_of_words(const gfg_word_design *design);

#endif
