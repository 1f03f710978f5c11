/* A circuit of words in the graph of modules, as a named wire for each node. */
#ifndef GFG_WORDS_DRAW_H
#define GFG_WORDS_DRAW_H

#include "hardware/device.h"
#include "hardware/graph/module.h"
#include "words/stages.h"

/* Signals that the module has already. Any may be NULL. */
typedef struct {
    gfg_expr *enable;
    /* For a loop: one for each input node, in place of the ports, and what sends it to its start.
     */
    gfg_expr **inputs, *restart;
} gfg_word_context;

/* Each table is a module below `m`, with the ports `index` and `entry`. */
void gfg_draw_words(gfg_module *m, const gfg_words *net, const gfg_word_stages *placed,
                    const gfg_device *device, gfg_word_context around);

#endif
