/* Where the registers of a circuit of words go, and which wires are read at all. */
#ifndef GFG_WORDS_STAGES_H
#define GFG_WORDS_STAGES_H

#include "hardware/delay.h"
#include "words/words.h"

typedef struct {
    int stages, b_cycle;
    int *stage; /* Of each node, from 0. */
    /* For each wire of each node, the last stage that reads it, or -1. The outputs are read in the
     * one after the last registers. */
    int **last_read;
} gfg_word_stages;

/* With each node as early as `levels` a stage allow. With no stages, it has no registers. */
gfg_word_stages gfg_early_stages(const gfg_words *net, int stages, int levels);
/* With the fewest flip-flops. One just before or after a product counts as none, since a DSP block
 * has its own there. The stages get about the same delay, or with no `pace` the same depth. */
gfg_word_stages gfg_best_stages(const gfg_words *net, int stages, bool late_b,
                                const gfg_pace *pace);

int gfg_words_depth(const gfg_words *net);
bool gfg_is_read(const gfg_words *net, const gfg_word_stages *placed, int node);
/* The depth of each stage, or of the whole if it has none. */
gfg_ints gfg_word_stage_depths(const gfg_words *net, const gfg_word_stages *placed);

#endif
