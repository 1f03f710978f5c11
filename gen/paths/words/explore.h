/* The candidates for a circuit of words, from their list to those that may win.
 *
 * A method is tuned for a whole number of blocks in each product, and never for the user's own
 * bound, so that a looser bound meets the same circuits again. It is then built for the budgets
 * around that, its *rungs*. While the lowest of those is close to the best,
 * the method is tuned again with a block less in each product. */
#ifndef GFG_PATHS_WORDS_EXPLORE_H
#define GFG_PATHS_WORDS_EXPLORE_H

#include "search/design.h"

void gfg_explore_words(gfg_search *search);

#endif
