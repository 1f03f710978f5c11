/* What a circuit of words needs to know of a derivation, whatever its other choices are. */
#ifndef GFG_WORDS_OUTLINE_H
#define GFG_WORDS_OUTLINE_H

#include "spec/core.h"
#include "words/bilinear.h"

/* Equations that are built together: one of products, or linear ones that do not read one another.
 */
typedef struct {
    gfg_ints equations;
    /* The small entries of all their maps, as one program. It has a row for each of their
     * coefficients, and reads those of the `sources`. It has no rows if it would be too large. */
    gfg_ints sources;
    gfg_shift_adds small;
} gfg_word_batch;

/* Which of the factors and the result lie in the base field. */
typedef enum {
    GFG_BASE_TIMES_BASE,
    GFG_BASE_TIMES_WHOLE,
    GFG_WHOLE_INTO_BASE,
    GFG_BASE_KINDS
} gfg_base_kind;

typedef struct {
    gfg_core core; /* With its derivation. */
    GFG_VEC(gfg_word_batch) batches;
    bool *is_output;
    /* For each equation, the matrix of each term, and then any that follows its products. */
    const gfg_big ***maps;
    gfg_bilinear with_base[GFG_BASE_KINDS]; /* Those that it needs. */
    const char **headings;                  /* For each equation, or NULL for a plain preset. */
} gfg_word_outline;

const gfg_word_outline *gfg_word_outline_of(gfg_core core);

/* The coefficients that a circuit holds. */
static inline int gfg_length_of(const gfg_word_outline *o, int equation) {
    return o->core.derivation->equations.at[equation].is_base ? 1 : o->core.prime.n;
}

/* The method for its products, or NULL if they are whole. */
const gfg_bilinear *gfg_base_method(const gfg_word_outline *o, const gfg_equation *e);
/* The integer that is congruent to the entry and takes a few shifts, or 0. */
int64_t gfg_small_entry(gfg_big entry, const gfg_prime *p);

#endif
