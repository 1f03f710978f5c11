/* A symmetric rule of rank r is a space of quadratic forms, of dimension r, that holds the n
 * coordinates of the product and is spanned by squares. The search works modulo those coordinates,
 * divides out r - n squares, and counts the squares that then vanish. */
#include "gates/plan/rule_search.h"

#include "algebra/field/matrix.h"
#include "base/random.h"
#include "base/table.h"

/* Row i of the result is the square of the form numbered numbers[i], one for each line of forms. */
static gfg_mat all_squares(gfg_fq *fq, int n, gfg_ints *numbers) {
    for (int number = 1; number < gfg_power(fq->q, n); number++) {
        const gfg_poly form = gfg_poly_numbered(fq, number);
        if (form.at[form.len - 1] == 1)
            GFG_PUSH(fq->ctx, *numbers, number);
    }
    const gfg_mat squares = gfg_mat_new(fq, numbers->len, n * (n + 1) / 2);
    for (int s = 0; s < numbers->len; s++) {
        const gfg_poly form = gfg_poly_numbered(fq, numbers->at[s]);
        for (int i = 0, pair = 0; i < n; i++)
            for (int j = i; j < n; j++)
                gfg_row(squares, s)[pair++] =
                    fq->mul[gfg_poly_coeff(form, i)][gfg_poly_coeff(form, j)];
    }
    return squares;
}

static gfg_mat modulo_product(gfg_mat squares, gfg_poly modulus) {
    const int n = gfg_poly_degree(modulus);
    const gfg_mat powers = gfg_mat_residues(modulus, 2 * n - 1);
    const gfg_mat coordinates = gfg_mat_new(squares.fq, n, squares.cols);
    for (int i = 0, pair = 0; i < n; i++)
        for (int j = i; j < n; j++)
            gfg_mat_place(coordinates, 0, pair++, gfg_mat_columns(powers, i + j, 1));
    return gfg_mat_mul(squares, gfg_mat_kernel(coordinates));
}

/* Divides out one row. Rows that are equal vanish together, so a crowded one is likelier. */
static void divide_out_one(gfg_mat rest, gfg_random *random) {
    gfg_fq *fq = rest.fq;
    gfg_table seen = gfg_table_new(fq->ctx);
    int *crowd = GFG_NEW(fq->ctx, int, rest.rows);
    for (int s = 0; s < rest.rows; s++)
        if (gfg_normalize(fq, gfg_row(rest, s), rest.cols))
            crowd[gfg_table_intern(&seen, gfg_row(rest, s), (size_t)rest.cols, s)]++;
    int chosen = 0;
    for (int s = 0, total = 0; s < rest.rows; s++) {
        const int chance = gfg_power(GFG_MIN(crowd[s], 8), 6);
        total += chance;
        if (chance && gfg_random_below(random, total) < chance)
            chosen = s;
    }
    gfg_span line = gfg_span_new(fq, rest.cols);
    gfg_span_add(&line, gfg_row(rest, chosen));
    for (int s = 0; s < rest.rows; s++)
        gfg_span_reduce(&line, gfg_row(rest, s));
}

int *gfg_search_rule(gfg_poly modulus, int rank, int attempts) {
    gfg_fq *fq = modulus.fq;
    const int n = gfg_poly_degree(modulus);
    gfg_ints numbers = {0};
    const gfg_mat squares = all_squares(fq, n, &numbers), start = modulo_product(squares, modulus);
    int *forms = GFG_NEW(fq->ctx, int, squares.cols);
    gfg_random random = {1};
    for (int attempt = 0; attempt < attempts; attempt++) {
        const uint64_t mark = gfg_mark(fq->ctx);
        const gfg_mat rest = gfg_mat_columns(start, 0, start.cols);
        for (int i = n; i < rank; i++)
            divide_out_one(rest, &random);
        gfg_span span = gfg_span_new(fq, squares.cols);
        for (int s = 0; s < numbers.len; s++)
            if (gfg_weight(gfg_row(rest, s), rest.cols) == 0 &&
                gfg_span_add(&span, gfg_row(squares, s)))
                forms[span.rank - 1] = numbers.at[s];
        gfg_release(fq->ctx, mark);
        if (span.rank == rank)
            return forms;
    }
    return NULL;
}
