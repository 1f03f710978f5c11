/* The search for the loop of a digit-serial core of words. */
#ifndef GFG_PATHS_WORDS_SERIAL_H
#define GFG_PATHS_WORDS_SERIAL_H

#include "paths/words/design.h"

void gfg_explore_loops(gfg_search *search);

#endif
