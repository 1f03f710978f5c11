/* Where Yosys would build a circuit of words badly, or wrongly, and what stops it.
 *
 * The patterns are those of Yosys 0.23 and 0.71. A *tap* is a second reader of a value, which keeps
 * the cells on either side apart. A *barrier* hides where a bit comes from. Neither takes any
 * logic. The user may put any cell before an input, and any after an output, so each counts as the
 * worst. */
#ifndef GFG_WORDS_GUARDS_H
#define GFG_WORDS_GUARDS_H

#include "hardware/device.h"
#include "words/stages.h"

/* For each node, the stage in which it needs a tap, or -1. Every bit of an input needs one too,
 * since the user may tie any other to a constant. */
int *gfg_find_taps(const gfg_words *net, const gfg_word_stages *placed, const gfg_device *device);
/* Whether the lowest bit of this operand of a node needs a barrier. */
bool gfg_needs_barrier(const gfg_words *net, const gfg_word_node *node, bool second,
                       const gfg_device *device);
/* For each bit of each input node, whether it needs one at the port. */
bool **gfg_input_barriers(const gfg_words *net, const gfg_word_stages *placed,
                          const gfg_device *device);
/* What to add to a stage for gfg_enable_copy, so that the registers of a DSP block share a copy. */
int gfg_enable_phase(const gfg_words *net, const gfg_word_stages *placed, const gfg_device *device);

#endif
