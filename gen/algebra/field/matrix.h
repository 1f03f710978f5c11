/* Dense matrices over F_q. A matrix acts on column vectors.
 *
 * FLINT's matrices spend a word on each entry, so rows of bytes are several times faster here. */
#ifndef GFG_ALGEBRA_FIELD_MATRIX_H
#define GFG_ALGEBRA_FIELD_MATRIX_H

#include "algebra/field/poly.h"

typedef struct {
    gfg_fq *fq;
    gfg_elt *at;
    int rows, cols;
} gfg_mat;

static inline gfg_elt *gfg_row(gfg_mat a, int row) {
    return a.at + (ptrdiff_t)row * a.cols;
}

gfg_mat gfg_mat_new(gfg_fq *fq, int rows, int cols);
gfg_mat gfg_mat_identity(gfg_fq *fq, int size);
gfg_mat gfg_mat_transpose(gfg_mat a);
/* Shares its entries with `a`. */
gfg_mat gfg_mat_rows(gfg_mat a, int first, int count);
gfg_mat gfg_mat_columns(gfg_mat a, int first, int count);
/* Copies `block` into `a`, with its corner at (row, col). */
void gfg_mat_place(gfg_mat a, int row, int col, gfg_mat block);
void gfg_mat_set_column(gfg_mat a, int col, gfg_poly value);
gfg_poly gfg_mat_column(gfg_mat a, int col);
/* `top` above `bottom`. */
gfg_mat gfg_mat_stack(gfg_mat top, gfg_mat bottom);
bool gfg_mat_equal(gfg_mat a, gfg_mat b);

gfg_mat gfg_mat_mul(gfg_mat a, gfg_mat b);
/* Finds x with a x = b, and zero for each free unknown. Returns false if there is none. */
bool gfg_mat_solve(gfg_mat *x, gfg_mat a, gfg_mat b);
/* Fails if `a` is singular. */
gfg_mat gfg_mat_inverse(gfg_mat a);
/* Its columns are a basis of the solutions of a x = 0. */
gfg_mat gfg_mat_kernel(gfg_mat a);

/* Column i is first * step^i mod m, for i < count. */
gfg_mat gfg_mat_powers(gfg_poly first, gfg_poly step, gfg_poly m, int count);
/* Takes a polynomial with `length` coefficients to its remainder mod m. */
gfg_mat gfg_mat_residues(gfg_poly m, int length);
/* Multiplication by `a` in F_q[x]/(m). */
gfg_mat gfg_mat_times(gfg_poly a, gfg_poly m);
/* Row i is (x^i)^q mod m. */
gfg_mat gfg_mat_frobenius(gfg_poly m);

/* Tells whether vectors, given one at a time, are independent. */
typedef struct {
    gfg_mat echelon;
    int *pivots;
    int rank;
} gfg_span;

gfg_span gfg_span_new(gfg_fq *fq, int dimension);
/* Subtracts from `vector` its part in the span. Returns whether anything is left. */
bool gfg_span_reduce(const gfg_span *span, gfg_elt *vector);
/* Adds `vector` and returns true, unless it is already in the span. */
bool gfg_span_add(gfg_span *span, const gfg_elt *vector);

#endif
