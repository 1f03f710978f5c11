/* The slowest path through a circuit of words. */
#ifndef GFG_WORDS_PATHS_H
#define GFG_WORDS_PATHS_H

#include "hardware/delay.h"
#include "words/stages.h"

/* From an input or a register to the next register, or to an output. Port b comes so much later
 * than the others. */
int gfg_words_path(const gfg_words *net, const gfg_word_stages *placed, const gfg_pace *pace,
                   int b_delay);

#endif
