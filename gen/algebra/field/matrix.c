#include "algebra/field/matrix.h"

#include <string.h>

#include "base/parallel.h"

/* Rows are taken this many at a time, so that they stay in cache while the others pass by. */
enum { BAND = 32 };
enum { NARROW = 16 };
/* Fewer products of entries are done before threads would start. */
enum { STEPS_FOR_THREADS = 1 << 24 };

gfg_mat gfg_mat_new(gfg_fq *fq, int rows, int cols) {
    return (gfg_mat){fq, GFG_NEW(fq->ctx, gfg_elt, (int64_t)rows * cols), rows, cols};
}

gfg_mat gfg_mat_identity(gfg_fq *fq, int size) {
    const gfg_mat out = gfg_mat_new(fq, size, size);
    for (int i = 0; i < size; i++)
        gfg_row(out, i)[i] = 1;
    return out;
}

gfg_mat gfg_mat_transpose(gfg_mat a) {
    const gfg_mat out = gfg_mat_new(a.fq, a.cols, a.rows);
    for (int i = 0; i < a.rows; i++)
        for (int j = 0; j < a.cols; j++)
            gfg_row(out, j)[i] = gfg_row(a, i)[j];
    return out;
}

gfg_mat gfg_mat_rows(gfg_mat a, int first, int count) {
    return (gfg_mat){a.fq, gfg_row(a, first), count, a.cols};
}

gfg_mat gfg_mat_columns(gfg_mat a, int first, int count) {
    const gfg_mat out = gfg_mat_new(a.fq, a.rows, count);
    for (int i = 0; i < a.rows; i++)
        memcpy(gfg_row(out, i), gfg_row(a, i) + first, (size_t)count);
    return out;
}

void gfg_mat_place(gfg_mat a, int row, int col, gfg_mat block) {
    for (int i = 0; i < block.rows; i++)
        memcpy(gfg_row(a, row + i) + col, gfg_row(block, i), (size_t)block.cols);
}

void gfg_mat_set_column(gfg_mat a, int col, gfg_poly value) {
    for (int i = 0; i < a.rows; i++)
        gfg_row(a, i)[col] = gfg_poly_coeff(value, i);
}

gfg_poly gfg_mat_column(gfg_mat a, int col) {
    return gfg_poly_from(a.fq, gfg_mat_columns(a, col, 1).at, a.rows);
}

gfg_mat gfg_mat_stack(gfg_mat top, gfg_mat bottom) {
    const gfg_mat out = gfg_mat_new(top.fq, top.rows + bottom.rows, top.cols);
    gfg_mat_place(out, 0, 0, top);
    gfg_mat_place(out, top.rows, 0, bottom);
    return out;
}

bool gfg_mat_equal(gfg_mat a, gfg_mat b) {
    return a.rows == b.rows && a.cols == b.cols &&
           memcmp(a.at, b.at, (size_t)a.rows * (size_t)a.cols) == 0;
}

typedef struct {
    gfg_mat out, a, b;
} product;

static void multiply_band(void *argument, int band) {
    const product p = *(const product *)argument;
    for (int k = 0; k < p.b.rows; k++)
        for (int i = band * BAND; i < GFG_MIN((band + 1) * BAND, p.a.rows); i++)
            gfg_axpy(p.a.fq, gfg_row(p.out, i), gfg_row(p.a, i)[k], gfg_row(p.b, k), p.b.cols);
}

/* out += a b */
static void add_product(gfg_mat out, gfg_mat a, gfg_mat b) {
    gfg_parallel(a.fq->ctx, (a.rows + BAND - 1) / BAND,
                 (int64_t)a.rows * a.cols * b.cols >= STEPS_FOR_THREADS, multiply_band,
                 &(product){out, a, b});
}

/* The search for local formulas makes millions of these. Each row of b is two words. */
static void multiply_narrow_binary(gfg_mat out, gfg_mat a, gfg_mat b) {
    uint64_t words[NARROW][2] = {{0}};
    for (int k = 0; k < b.rows; k++)
        memcpy(words[k], gfg_row(b, k), (size_t)b.cols);
    for (int i = 0; i < a.rows; i++) {
        uint64_t sum[2] = {0};
        for (int k = 0; k < b.rows; k++)
            for (int w = 0; w < 2; w++)
                sum[w] ^= words[k][w] & -(uint64_t)gfg_row(a, i)[k];
        memcpy(gfg_row(out, i), sum, (size_t)b.cols);
    }
}

gfg_mat gfg_mat_mul(gfg_mat a, gfg_mat b) {
    const gfg_mat out = gfg_mat_new(a.fq, a.rows, b.cols);
    if (a.fq->q == 2 && b.rows <= NARROW && b.cols <= NARROW)
        multiply_narrow_binary(out, a, b);
    else
        add_product(out, a, b);
    return out;
}

/* The first column that is not zero, or `cols`. */
static int pivot_of(const gfg_elt *row, int cols) {
    int col = 0;
    while (col < cols && row[col] == 0)
        col++;
    return col;
}

/* Clears the pivot columns of `reduced`, which is in reduced form but for its order, in `rows`. */
static void clear_pivots(gfg_mat rows, gfg_mat reduced, const int *pivots) {
    const uint64_t mark = gfg_mark(rows.fq->ctx);
    const gfg_mat factors = gfg_mat_new(rows.fq, rows.rows, reduced.rows);
    for (int i = 0; i < rows.rows; i++)
        for (int k = 0; k < reduced.rows; k++)
            gfg_row(factors, i)[k] = rows.fq->neg[gfg_row(rows, i)[pivots[k]]];
    add_product(rows, factors, reduced);
    gfg_release(rows.fq->ctx, mark);
}

/* Reduces each half, and each against the other. The rows that are left move to the top, in any
 * order. Returns how many. */
static int reduce_rows(gfg_mat a, int *pivots) {
    if (a.rows <= 1) {
        if (a.rows == 0 || !gfg_normalize(a.fq, a.at, a.cols))
            return 0;
        pivots[0] = pivot_of(a.at, a.cols);
        return 1;
    }
    const int half = a.rows / 2, upper = reduce_rows(gfg_mat_rows(a, 0, half), pivots);
    const gfg_mat top = gfg_mat_rows(a, 0, upper), rest = gfg_mat_rows(a, upper, a.rows - half);
    if (upper < half)
        memmove(rest.at, gfg_row(a, half), (size_t)rest.rows * (size_t)a.cols);
    clear_pivots(rest, top, pivots);
    const int lower = reduce_rows(rest, pivots + upper);
    clear_pivots(top, gfg_mat_rows(rest, 0, lower), pivots + upper);
    return upper + lower;
}

/* The rows of the reduced echelon form, which is unique, that are not zero. Overwrites `a`. */
static gfg_mat eliminate(gfg_mat a) {
    int *pivots = GFG_NEW(a.fq->ctx, int, a.rows);
    const gfg_mat out = gfg_mat_new(a.fq, reduce_rows(a, pivots), a.cols);
    const int *order = gfg_order_by(a.fq->ctx, pivots, out.rows);
    for (int i = 0; i < out.rows; i++)
        gfg_mat_place(out, i, 0, gfg_mat_rows(a, order[i], 1));
    return out;
}

bool gfg_mat_solve(gfg_mat *x, gfg_mat a, gfg_mat b) {
    *x = gfg_mat_new(a.fq, a.cols, b.cols);
    const uint64_t mark = gfg_mark(a.fq->ctx);
    const gfg_mat both = gfg_mat_new(a.fq, a.rows, a.cols + b.cols);
    gfg_mat_place(both, 0, 0, a);
    gfg_mat_place(both, 0, a.cols, b);
    const gfg_mat echelon = eliminate(both);
    const int rank = echelon.rows;
    const bool solvable = rank == 0 || pivot_of(gfg_row(echelon, rank - 1), a.cols) < a.cols;
    for (int i = 0; solvable && i < rank; i++)
        memcpy(gfg_row(*x, pivot_of(gfg_row(echelon, i), a.cols)), gfg_row(echelon, i) + a.cols,
               (size_t)b.cols);
    gfg_release(a.fq->ctx, mark);
    return solvable;
}

gfg_mat gfg_mat_inverse(gfg_mat a) {
    gfg_mat inverse;
    if (a.rows != a.cols || !gfg_mat_solve(&inverse, a, gfg_mat_identity(a.fq, a.rows)))
        gfg_fail(a.fq->ctx, "internal error: a change of basis is singular.");
    return inverse;
}

gfg_mat gfg_mat_kernel(gfg_mat a) {
    const gfg_mat echelon = eliminate(gfg_mat_columns(a, 0, a.cols));
    const int rank = echelon.rows;
    const gfg_mat out = gfg_mat_new(a.fq, a.cols, a.cols - rank);
    int *pivots = GFG_NEW(a.fq->ctx, int, rank);
    for (int col = 0, row = 0; col < a.cols; col++) {
        if (row < rank && gfg_row(echelon, row)[col]) {
            pivots[row++] = col;
            continue;
        }
        gfg_row(out, col)[col - row] = 1;
        for (int i = 0; i < row; i++)
            gfg_row(out, pivots[i])[col - row] = a.fq->neg[gfg_row(echelon, i)[col]];
    }
    return out;
}

gfg_mat gfg_mat_powers(gfg_poly first, gfg_poly step, gfg_poly m, int count) {
    const gfg_mat out = gfg_mat_new(m.fq, gfg_poly_degree(m), count);
    const uint64_t mark = gfg_mark(m.fq->ctx);
    gfg_poly power = gfg_poly_rem(first, m);
    for (int i = 0; i < count; i++, power = gfg_poly_mulmod(power, step, m))
        gfg_mat_set_column(out, i, power);
    gfg_release(m.fq->ctx, mark);
    return out;
}

/* Column i is first * x^i mod m. Each is the last one shifted, less a multiple of m. */
static gfg_mat shifts(gfg_poly first, gfg_poly m, int count) {
    gfg_fq *fq = m.fq;
    const int n = gfg_poly_degree(m);
    const gfg_mat out = gfg_mat_new(fq, n, count);
    const uint64_t mark = gfg_mark(fq->ctx);
    gfg_elt *window = GFG_NEW(fq->ctx, gfg_elt, n + count) + count;
    first = gfg_poly_rem(first, m);
    gfg_axpy(fq, window, 1, first.at, first.len);
    for (int col = 0; col < count; col++) {
        for (int i = 0; i < n; i++)
            gfg_row(out, i)[col] = window[i];
        window--;
        gfg_axpy(fq, window, fq->neg[gfg_fq_div(fq, window[n], m.at[n])], m.at, n);
    }
    gfg_release(fq->ctx, mark);
    return out;
}

gfg_mat gfg_mat_residues(gfg_poly m, int length) {
    return shifts(gfg_poly_monomial(m.fq, 1, 0), m, length);
}

gfg_mat gfg_mat_times(gfg_poly a, gfg_poly m) {
    return shifts(a, m, gfg_poly_degree(m));
}

gfg_mat gfg_mat_frobenius(gfg_poly m) {
    const gfg_poly x_to_q = gfg_poly_rem(gfg_poly_monomial(m.fq, 1, m.fq->q), m);
    return gfg_mat_transpose(
        gfg_mat_powers(gfg_poly_monomial(m.fq, 1, 0), x_to_q, m, gfg_poly_degree(m)));
}

gfg_span gfg_span_new(gfg_fq *fq, int dimension) {
    return (gfg_span){gfg_mat_new(fq, dimension + 1, dimension), GFG_NEW(fq->ctx, int, dimension),
                      0};
}

bool gfg_span_reduce(const gfg_span *span, gfg_elt *vector) {
    const gfg_mat rows = span->echelon;
    for (int i = 0; i < span->rank; i++)
        gfg_axpy(rows.fq, vector, rows.fq->neg[vector[span->pivots[i]]], gfg_row(rows, i),
                 rows.cols);
    return gfg_weight(vector, rows.cols) > 0;
}

bool gfg_span_add(gfg_span *span, const gfg_elt *vector) {
    gfg_elt *row = gfg_row(span->echelon, span->rank);
    memcpy(row, vector, (size_t)span->echelon.cols);
    if (!gfg_span_reduce(span, row))
        return false;
    gfg_normalize(span->echelon.fq, row, span->echelon.cols);
    span->pivots[span->rank++] = pivot_of(row, span->echelon.cols);
    return true;
}
