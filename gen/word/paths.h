/* The slowest path through a circuit of words. */
#ifndef GFG_WORD_PATHS_H
#define GFG_WORD_PATHS_H

#include "shape/delay.h"
#include "word/stages.h"

/* From an input or a register to the next register, or to an output. */
int gfg_words_path(const gfg_words *net, const gfg_word_stages *placed, const gfg_pace *pace);

#endif
