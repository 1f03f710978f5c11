/* Sums of integers, in the order that suits a device. */
#ifndef GFG_WORDS_SUM_H
#define GFG_WORDS_SUM_H

#include "hardware/device.h"
#include "words/words.h"

typedef struct {
    gfg_words net;
    const gfg_device *device;
    bool is_balanced;      /* Sums are trees, and not the chains that take the fewest LUTs. */
    bool reduces_upwards;  /* See words/reduce.h. */
    bool pairs_like_signs; /* A sum then has one subtraction, which is dearer than an addition. */
} gfg_word_builder;

/* A negation would take an adder, so a sign waits for the next sum. */
typedef struct {
    gfg_integer x;
    bool negative;
} gfg_summand;

typedef GFG_VEC(gfg_summand) gfg_summands;

/* Whether a table or a mask that is subtracted shares the adder's LUTs. */
static inline bool gfg_fuses(const gfg_word_builder *b) {
    return b->device->adds_in_luts && !b->is_balanced;
}

/* Adds x 2^shift to the list, or subtracts it. */
void gfg_include(gfg_word_builder *b, gfg_summands *terms, gfg_summand x, int shift, bool negative);
gfg_summand gfg_total(gfg_word_builder *b, gfg_summands terms);

/* A number as the fewest powers of 2 with signs. */
typedef struct {
    uint64_t plus, minus;
} gfg_signed_digits;

/* Its size must be below 2^62. */
gfg_signed_digits gfg_signed_digits_of(int64_t value);

static inline int gfg_digit_count(gfg_signed_digits digits) {
    return __builtin_popcountll(digits.plus | digits.minus);
}

#endif
