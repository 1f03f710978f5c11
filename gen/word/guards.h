/* Where Yosys would build a circuit of words badly, or wrongly, and what stops it.
 *
 * The patterns are those of Yosys 0.23 and 0.71. A *tap* is a second reader of a value, which keeps
 * the cells on either side apart. A *barrier* is a wire through a module that stays whole, which
 * hides where a bit comes from. Neither takes any logic. */
#ifndef GFG_WORD_GUARDS_H
#define GFG_WORD_GUARDS_H

#include "shape/device.h"
#include "word/stages.h"

/* For each node, the stage in which it needs a tap, or -1. */
int *gfg_find_taps(const gfg_words *net, const gfg_word_stages *placed, const gfg_device *device);
/* Whether the lowest bit of this operand of a node needs a barrier. */
bool gfg_needs_barrier(const gfg_words *net, const gfg_word_node *node, bool second,
                       const gfg_device *device);

#endif
