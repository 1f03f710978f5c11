#include "field/matrix.h"

#include <string.h>

#include "field/flint_compat.h"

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

/* FLINT's form: nmod_mat over a prime field, fq_zech_mat otherwise. */
typedef union {
    nmod_mat_struct prime;
    fq_zech_mat_struct zech;
} native;

static void init_native(native *out, gfg_mat a) {
    const struct gfg_zech *zech = a.fq->zech;
    if (zech)
        fq_zech_mat_init(&out->zech, a.rows, a.cols, zech->ctx);
    else
        nmod_mat_init(&out->prime, a.rows, a.cols, (ulong)a.fq->p);
    for (int i = 0; i < a.rows; i++)
        for (int j = 0; j < a.cols; j++)
            if (zech)
                fq_zech_mat_entry(&out->zech, i, j)->value = zech->log[gfg_row(a, i)[j]];
            else
                nmod_mat_entry(&out->prime, i, j) = gfg_row(a, i)[j];
}

static void read_native(gfg_mat out, native *a) {
    const struct gfg_zech *zech = out.fq->zech;
    for (int i = 0; i < out.rows; i++)
        for (int j = 0; j < out.cols; j++)
            gfg_row(out, i)[j] = zech ? zech->exp[fq_zech_mat_entry(&a->zech, i, j)->value]
                                      : (gfg_elt)nmod_mat_entry(&a->prime, i, j);
}

static void clear_native(const gfg_fq *fq, native *a) {
    if (fq->zech)
        fq_zech_mat_clear(&a->zech, fq->zech->ctx);
    else
        nmod_mat_clear(&a->prime);
}

gfg_mat gfg_mat_mul(gfg_mat a, gfg_mat b) {
    const gfg_mat out = gfg_mat_new(a.fq, a.rows, b.cols);
    if (a.rows == 0 || a.cols == 0 || b.cols == 0)
        return out;
    native x[3];
    init_native(&x[0], out);
    init_native(&x[1], a);
    init_native(&x[2], b);
    if (a.fq->zech)
        fq_zech_mat_mul(&x[0].zech, &x[1].zech, &x[2].zech, a.fq->zech->ctx);
    else
        nmod_mat_mul(&x[0].prime, &x[1].prime, &x[2].prime);
    read_native(out, &x[0]);
    for (int i = 0; i < GFG_LENGTH(x); i++)
        clear_native(a.fq, &x[i]);
    return out;
}

/* Puts `a` in reduced row echelon form, which is unique, and returns its rank. */
static int eliminate(gfg_mat a) {
    if (a.rows == 0 || a.cols == 0)
        return 0;
    native x;
    init_native(&x, a);
    const slong rank =
        a.fq->zech ? GFG_ZECH_RREF(&x.zech, a.fq->zech->ctx) : nmod_mat_rref(&x.prime);
    read_native(a, &x);
    clear_native(a.fq, &x);
    return (int)rank;
}

static int pivot_of(const gfg_elt *row) {
    int col = 0;
    while (row[col] == 0)
        col++;
    return col;
}

bool gfg_mat_solve(gfg_mat *x, gfg_mat a, gfg_mat b) {
    *x = gfg_mat_new(a.fq, a.cols, b.cols);
    const uint64_t mark = gfg_mark(a.fq->ctx);
    const gfg_mat both = gfg_mat_new(a.fq, a.rows, a.cols + b.cols);
    gfg_mat_place(both, 0, 0, a);
    gfg_mat_place(both, 0, a.cols, b);
    const int rank = eliminate(both);
    const bool solvable = rank == 0 || pivot_of(gfg_row(both, rank - 1)) < a.cols;
    for (int i = 0; solvable && i < rank; i++)
        memcpy(gfg_row(*x, pivot_of(gfg_row(both, i))), gfg_row(both, i) + a.cols, (size_t)b.cols);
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
    const gfg_mat echelon = gfg_mat_columns(a, 0, a.cols);
    const int rank = eliminate(echelon);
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

gfg_mat gfg_mat_residues(gfg_poly m, int length) {
    return gfg_mat_powers(gfg_poly_monomial(m.fq, 1, 0), gfg_poly_monomial(m.fq, 1, 1), m, length);
}

gfg_mat gfg_mat_times(gfg_poly a, gfg_poly m) {
    return gfg_mat_powers(a, gfg_poly_monomial(m.fq, 1, 1), m, gfg_poly_degree(m));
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
    span->pivots[span->rank++] = pivot_of(row);
    return true;
}
