/* What a circuit of words takes on a device. The LUTs are an estimate. */
#ifndef GFG_WORDS_COST_H
#define GFG_WORDS_COST_H

#include "hardware/device.h"
#include "words/stages.h"

typedef struct {
    int multipliers, adders, tables;
    int masked_bits; /* Products of two bits, in the rows of products in LUTs. */
    int luts, flip_flops, depth;
} gfg_word_counts;

gfg_word_counts gfg_count_words(const gfg_words *net, const gfg_word_stages *placed,
                                const gfg_device *device);

#endif
