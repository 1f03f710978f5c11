/* A product in GF(p^n), as integer maps around a row of products in GF(p).
 *
 * Rules are nested, from the outermost in. What is left of each operand is multiplied the
 * schoolbook way, as one sum of products, or *site*, for each coefficient of the result. */
#ifndef GFG_WORDS_BILINEAR_H
#define GFG_WORDS_BILINEAR_H

#include "spec/core.h"
#include "words/rule.h"

enum { GFG_MOST_RULES = 5 };

typedef struct {
    gfg_word_rule_kind rules[GFG_MOST_RULES];
    int depth;
    int rest; /* The coefficients that are left. */
    /* With no rules: b takes the modulus in first, so that there are only n sites. */
    bool premultiplies;
} gfg_nesting;

typedef GFG_VEC(gfg_nesting) gfg_nestings;

/* One matrix on each of `outer` blocks, and within a block on each of `inner` interleaved rows. */
typedef struct {
    gfg_int_matrix matrix;
    int outer, inner;
    const char *stem, *heading;
    const char **items; /* A name for each result. */
    gfg_shift_adds program;
} gfg_map_step;

typedef GFG_VEC(gfg_map_step) gfg_map_steps;

typedef struct {
    gfg_ints forms[GFG_FACTORS]; /* For each product, its factors among the results of the maps. */
    gfg_big factor;              /* What the sum must still be multiplied by, modulo p. */
    const char *item;
} gfg_word_site;

typedef struct {
    int length; /* Of each operand, with zeros above its coefficients. */
    gfg_map_steps forms[GFG_FACTORS], back;
    const char **form_items[GFG_FACTORS];
    int form_counts[GFG_FACTORS];
    GFG_VEC(gfg_word_site) sites;
    /* From the results of `back` to the coefficients of c: n rows, modulo p. */
    const gfg_big *last;
    int last_cols;
    bool has_same_forms;
} gfg_bilinear;

gfg_nestings gfg_nestings_for(const gfg_prime_field *field);
/* With `common`, all sites have one factor. The last `merged` maps back become one matrix. Returns
 * false if that cannot be done. */
bool gfg_bilinear_for(gfg_bilinear *out, const gfg_prime_field *field, const gfg_nesting *nesting,
                      bool common, int merged);
/* A square by two products in the field of x^2, each by this nesting. With a = e + o x, they are e
 * o and (e + o)(e + o x^2). Returns false if the modulus has odd powers, or large coefficients. */
bool gfg_square_by_halves(gfg_bilinear *out, const gfg_prime_field *field,
                          const gfg_nesting *nesting, bool common);
/* For factors and a result that have only so many coefficients: 1 in the base field, and else n. */
gfg_bilinear gfg_bilinear_with_base(const gfg_prime_field *field, int x_length, int y_length,
                                    int length);

/* Returns the results. `copy` is the operand's number from 1, or 0 if it is the only one. */
gfg_summand *gfg_run_steps(gfg_word_builder *b, gfg_map_steps steps, gfg_summand *values, int copy);

#endif
