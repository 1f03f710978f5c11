/* Matrices of small integers, as shifts and additions that share what they can. */
#ifndef GFG_WORDS_SHIFT_ADD_H
#define GFG_WORDS_SHIFT_ADD_H

#include "words/sum.h"

typedef struct {
    int rows, cols;
    int64_t *at; /* Row after row. */
} gfg_int_matrix;

gfg_int_matrix gfg_int_matrix_new(gfg_ctx *ctx, int rows, int cols);

static inline int64_t *gfg_entry_of(gfg_int_matrix m, int row, int col) {
    return m.at + (ptrdiff_t)row * m.cols + col;
}

/* A column's value, or after those a shared sum, times 2^shift. */
typedef struct {
    int source, shift;
    bool negative;
} gfg_shifted_term;

typedef GFG_VEC(gfg_shifted_term) gfg_shifted_terms;

typedef struct {
    int rows, cols;
    GFG_VEC(gfg_shifted_terms) shared;
    gfg_shifted_terms *results; /* For each row. */
} gfg_shift_adds;

gfg_shift_adds gfg_shift_adds_for(gfg_ctx *ctx, gfg_int_matrix m);
/* Successive values lie `stride` apart: in `out`, in `in`, and in the rows' `items`. */
void gfg_run_shift_adds(gfg_word_builder *b, const gfg_shift_adds *program, gfg_summand *out,
                        const gfg_summand *in, const char *const *items, ptrdiff_t stride);

#endif
