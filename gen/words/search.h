/* Chooses how to build a core over a large prime, by building and counting each candidate. */
#ifndef GFG_WORDS_SEARCH_H
#define GFG_WORDS_SEARCH_H

#include "gates/linear/tuning.h"
#include "words/assemble.h"
#include "words/cost.h"

/* With no budget, a block has a price in LUTs. Within an ample one it is free. */
enum { GFG_NO_BUDGET = INT32_MAX, GFG_AMPLE_BUDGET = 1000000 };

/* In the order of their names. */
typedef enum {
    GFG_ANY_FAMILY,
    GFG_POINTS,
    GFG_KARATSUBA,
    GFG_SCHOOLBOOK,
    GFG_FAMILIES
} gfg_word_family;

extern const char *const gfg_word_families[GFG_FAMILIES];

typedef struct {
    gfg_word_core core;
    gfg_shape shape;
    int levels, max_depth;
    const char *name;
    const gfg_device *device;
    bool is_generic; /* The user named only its size of LUT, and so no carry chain. */
    gfg_objective objective;
    gfg_word_family family;
    int budget; /* Of DSP blocks. */
    int effort;
    int khz; /* If not 0, the stages are chosen to reach this. */
} gfg_word_request;

typedef struct {
    gfg_word_circuit circuit;
    gfg_word_family family; /* GFG_ANY_FAMILY for an operation without b. */
    gfg_nesting nesting;
} gfg_word_choice;

/* What a DSP block counts as, in LUTs. */
int gfg_block_price(const gfg_word_request *request);
/* Returns false if the family has no method for this field. */
bool gfg_search_words(gfg_word_choice *out, const gfg_word_request *request);

#endif
