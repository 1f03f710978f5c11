/* Long adders in chunks, so that a register can go between two of those.
 *
 * Each chunk but the last has one more wire at the top, for its carry. The next takes that in one
 * more at the bottom: {x, 1} + {y, carry}, or {x, 0} - {y, borrow}. check/proof/lift_words.c knows
 * that pattern, and so finds the whole adder again. */
#ifndef GFG_WORDS_CHUNKS_H
#define GFG_WORDS_CHUNKS_H

#include "words/words.h"

/* The proof takes no narrower adder for a chunk. */
enum { GFG_LEAST_CHUNK_BITS = 32 };

/* The same circuit, in which no adder has much over so many bits. A chunk's range is only that of
 * its wires, so no node may be added to it. */
gfg_words gfg_in_chunks(const gfg_words *net, int bits);

#endif
