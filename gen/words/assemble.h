/* From a derivation, a bilinear method and some choices to the circuit of a whole core. */
#ifndef GFG_WORDS_ASSEMBLE_H
#define GFG_WORDS_ASSEMBLE_H

#include "words/plan.h"

typedef struct {
    gfg_words core;
    gfg_words prepare; /* It has outputs only if b is prepared. Its input is port a. */
    int rank;          /* The products in GF(p), for each term of each lane. */
} gfg_word_circuit;

gfg_word_circuit gfg_assemble_words(const gfg_word_plan *plan);
/* Names the inputs after a formula's. */
void gfg_name_word_inputs(gfg_words *net, const gfg_core *core);

#endif
