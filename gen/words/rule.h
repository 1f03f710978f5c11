/* Rules that multiply two polynomials of a few pieces, with small integers alone. */
#ifndef GFG_WORDS_RULE_H
#define GFG_WORDS_RULE_H

#include "words/shift_add.h"

enum { GFG_MOST_PIECES = 8 };

/* Karatsuba's has a product for each piece and each pair of them. The other evaluates at 2 k - 1
 * points of the line, which for two pieces is the same. */
typedef struct {
    int pieces;
    bool on_points;
} gfg_word_rule_kind;

/* The product's pieces are `back` times the products of the `forms`, each times its factor. */
typedef struct {
    gfg_int_matrix forms, back;
    gfg_big *factors; /* Modulo p. */
    const char **names;
} gfg_word_rule;

static inline int gfg_word_rule_products(gfg_word_rule_kind kind) {
    return kind.on_points ? 2 * kind.pieces - 1 : kind.pieces * (kind.pieces + 1) / 2;
}

/* With `common`, all factors are the same, and the integers are larger. Returns false if they would
 * be too large, or if two points are the same modulo p. */
bool gfg_word_rule_for(gfg_word_rule *out, gfg_word_rule_kind kind, const gfg_prime *p,
                       bool common);

#endif
