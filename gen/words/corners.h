/* Operands that take each wire of a circuit of words as near to its extremes as a search finds. */
#ifndef GFG_WORDS_CORNERS_H
#define GFG_WORDS_CORNERS_H

#include "words/assemble.h"

/* For each bus, the n coefficients that it repeats. See gfg_corner_length. */
typedef struct {
    gfg_element values[GFG_OPERANDS];
} gfg_operands;

gfg_corners gfg_find_corners(const gfg_word_circuit *circuit, const gfg_core *core);
/* The value of each node of the core, with these operands in each term and lane. */
void gfg_run_operands(gfg_big *values, const gfg_word_circuit *circuit, int n,
                      const gfg_operands *operands);

#endif
