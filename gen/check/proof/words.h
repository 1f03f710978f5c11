/* Proves a circuit of integers, by ranges and by congruence.
 *
 * From the subject's cells alone, each value gets a range and a polynomial modulo p. Cutting a
 * value x at bit k brings in the variable floor(x / 2^k), unless the range fixes that. A wire that
 * is too short thus leaves such a variable behind. If each coefficient of c is then below p, and
 * its polynomial is that of the derivation, c is right for all operands below p. */
#ifndef GFG_CHECK_PROOF_WORDS_H
#define GFG_CHECK_PROOF_WORDS_H

#include "check/circuit/elaborate.h"
#include "check/circuit/obstacle.h"
#include "spec/core.h"
#include "words/words.h"

/* For each module of a design: whether it is a table, and its entries. */
typedef struct {
    bool *kept;
    const gfg_big **entries;
} gfg_word_tables;

enum { GFG_MOST_CELL_BITS = 8192 };

/* word_tables.c */

/* Those with just the ports `index` and `entry`, and an entry for each index. */
gfg_word_tables gfg_find_tables(const gfg_parsed *parsed);
/* Those of an elaborated module. NULL if it is no table. Its gates take far more memory than its
 * entries, so this frees all else since the mark. */
const gfg_big *gfg_entries_of(const gfg_circuit *elaborated, uint64_t mark);

/* lift_words.c */

typedef struct {
    const gfg_circuit *subject;
    gfg_words net;
    gfg_ints gates; /* For each node, one of its wires. */
} gfg_lifted_words;

/* The subject has no unknown value. */
gfg_obstacle gfg_lift_words(gfg_lifted_words *out, const gfg_circuit *subject, const gfg_prime *p,
                            gfg_word_tables tables);

/* congruence.c */
gfg_obstacle gfg_prove_words(const gfg_lifted_words *lifted, const gfg_core *core);

#endif
