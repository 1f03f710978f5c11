/* A circuit of words in the graph of modules, as a named wire for each node. */
#ifndef GFG_WORDS_DRAW_H
#define GFG_WORDS_DRAW_H

#include "hardware/device.h"
#include "hardware/graph/module.h"
#include "words/stages.h"

/* Each table is a module below `m`, with the ports `index` and `entry`. `inputs` has a signal for
 * each input node, and then a register to load with each carried value. It is NULL if the inputs
 * are the module's own.
 */
void gfg_draw_words(gfg_module *m, const gfg_words *net, const gfg_word_stages *placed,
                    const gfg_device *device, gfg_expr *enable, gfg_expr *const *inputs);

#endif
