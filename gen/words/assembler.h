/* The state of words/assemble.h, for the files that build each kind of equation. */
#ifndef GFG_WORDS_ASSEMBLER_H
#define GFG_WORDS_ASSEMBLER_H

#include "words/plan.h"
#include "words/reduce.h"

/* The value on a port would be `factor` times this, modulo p. */
typedef struct {
    gfg_summand *at; /* n coefficients, of which those above its length are zero. */
    gfg_big factor;
    gfg_summand
        *forms[2][GFG_FACTORS]; /* For whole products and for squares, once they are built. */
    int copy;                   /* In a preset, for gfg_word_label. */
} gfg_word_value;

typedef struct {
    const gfg_word_plan *plan;
    const gfg_derivation *d;
    gfg_word_builder b;
    int n;
    gfg_word_value *values;
    int rank;
} gfg_assembler;

static inline int gfg_fold_bits(const gfg_assembler *a) {
    return a->b.reduces_upwards ? gfg_upwards_fold_bits(a->b.net.p)
                                : a->b.net.p->bits + a->plan->slack;
}

/* values.c */
/* Labels the nodes from here on as those of an equation. */
void gfg_begin_value(gfg_assembler *a, int v);
void gfg_label_result(gfg_assembler *a, int v, int coefficient);
gfg_summand gfg_narrowed(gfg_word_builder *b, gfg_summand x, gfg_narrowing how);
/* Adds terms that are congruent to `factor` times x. */
void gfg_add_multiple(gfg_assembler *a, gfg_summands *terms, gfg_summand x, gfg_big factor);
/* Makes the value's factor 1. */
void gfg_settle_value(gfg_assembler *a, int v);
/* Sets a coefficient to the sum of the terms, reduced as far as its readers need. */
void gfg_end_coefficient(gfg_assembler *a, int v, int coefficient, gfg_summands terms);
/* A batch of linear equations. */
void gfg_build_sums(gfg_assembler *a, const gfg_word_batch *batch);

/* products.c */
const gfg_bilinear *gfg_method_for(const gfg_assembler *a, const gfg_equation *e);
/* For one side of a product by this method. */
const gfg_summand *gfg_forms_of(gfg_assembler *a, const gfg_bilinear *method, gfg_port side, int v);
void gfg_build_products(gfg_assembler *a, int v, int budget);
/* NAME_prepare. Each form takes in every factor, so that the core needs none. Returns its place on
 * the port, or -1 for one that is zero. */
int *gfg_build_prepare(gfg_assembler *a, gfg_words *out);

#endif
