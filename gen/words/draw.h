/* A circuit of words in the graph of modules, as a named wire for each node. */
#ifndef GFG_WORDS_DRAW_H
#define GFG_WORDS_DRAW_H

#include "hardware/device.h"
#include "hardware/graph/module.h"
#include "words/stages.h"

/* Each table is a module below it, with the ports `index` and `entry`. */
gfg_module *gfg_draw_words(const gfg_words *net, const gfg_word_stages *placed,
                           const gfg_device *device, gfg_top top, const gfg_timing *timing);

#endif
