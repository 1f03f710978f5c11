#include "gates/linear/sparse_basis.h"

enum { MAX_COMBINATIONS = 8192 };

typedef struct {
    gfg_poly prime;
    gfg_mat vectors; /* Row i holds the digits of i. */
    int *weights;    /* Of each vector times the forms. */
    int *order;      /* By ascending weight. */
    gfg_mat basis;
    gfg_span chosen;
} search;

static void weigh_all(search *s, gfg_mat forms) {
    gfg_fq *fq = forms.fq;
    const int count = gfg_power(fq->q, forms.rows);
    s->vectors = gfg_mat_new(fq, count, forms.rows);
    s->weights = GFG_NEW(fq->ctx, int, count);
    gfg_elt *sum = GFG_NEW(fq->ctx, gfg_elt, forms.cols);
    for (int number = 1; number < count; number++) {
        gfg_elt *digits = gfg_row(s->vectors, number);
        for (int i = 0, rest = number; i < forms.rows; i++, rest /= fq->q) {
            digits[i] = (gfg_elt)(rest % fq->q);
            gfg_axpy(fq, sum, gfg_fq_sub(fq, digits[i], digits[i - forms.rows]), gfg_row(forms, i),
                     forms.cols);
        }
        s->weights[number] = gfg_weight(sum, forms.cols);
    }
    s->order = gfg_order_by(fq->ctx, s->weights, count);
}

/* Multiplication by each element of a basis of the subfield, side by side. */
static gfg_mat subfield_action(gfg_poly prime, int degree) {
    gfg_fq *fq = prime.fq;
    const int d = gfg_poly_degree(prime);
    const gfg_poly one = gfg_poly_monomial(fq, 1, 0), z = gfg_poly_monomial(fq, 1, 1);
    const gfg_mat moved =
        gfg_mat_powers(one, gfg_poly_powmod(z, gfg_power(fq->q, degree), prime), prime, d);
    for (int i = 0; i < d; i++)
        gfg_row(moved, i)[i] = gfg_fq_sub(fq, gfg_row(moved, i)[i], 1);
    const gfg_mat fixed = gfg_mat_kernel(moved), action = gfg_mat_new(fq, d, d * degree);
    for (int i = 0; i < degree; i++)
        gfg_mat_place(action, 0, i * d, gfg_mat_times(gfg_mat_column(fixed, i), prime));
    return action;
}

static bool holds(const gfg_span *span, const gfg_elt *vector) {
    gfg_elt copy[16];
    for (int i = 0; i < span->echelon.cols; i++)
        copy[i] = vector[i];
    return !gfg_span_reduce(span, copy);
}

/* Greedily adds the lightest lines over the subfield, from `within`, up to this total rank. */
static void choose(search *s, const gfg_span *within, int rank, int subfield_degree) {
    const int d = s->basis.cols;
    const gfg_mat action =
        subfield_degree > 1 ? subfield_action(s->prime, subfield_degree) : s->basis;
    for (int i = 0; s->chosen.rank < rank; i++) {
        const gfg_mat vector = gfg_mat_rows(s->vectors, s->order[i], 1);
        if ((within && !holds(within, vector.at)) || holds(&s->chosen, vector.at))
            continue;
        if (subfield_degree == 1) {
            gfg_mat_place(s->basis, s->chosen.rank, 0, vector);
            gfg_span_add(&s->chosen, vector.at);
            continue;
        }
        const gfg_mat multiples = gfg_mat_mul(vector, action);
        gfg_span line = gfg_span_new(vector.fq, d);
        for (int k = 0; k < subfield_degree; k++)
            gfg_span_add(&line, multiples.at + (ptrdiff_t)k * d);
        choose(s, &line, s->chosen.rank + subfield_degree, 1);
    }
}

gfg_mat gfg_sparse_tower_basis(gfg_mat forms, gfg_poly prime, int subfield_degree) {
    gfg_fq *fq = forms.fq;
    search s = {.prime = prime, .basis = gfg_mat_identity(fq, forms.rows)};
    if (forms.rows == 1 || gfg_power(fq->q, forms.rows) > MAX_COMBINATIONS)
        return s.basis;
    const uint64_t mark = gfg_mark(fq->ctx);
    s.chosen = gfg_span_new(fq, forms.rows);
    weigh_all(&s, forms);
    choose(&s, NULL, forms.rows, subfield_degree == forms.rows ? 1 : subfield_degree);
    gfg_release(fq->ctx, mark);
    return s.basis;
}

gfg_mat gfg_sparse_basis(gfg_mat forms) {
    return gfg_sparse_tower_basis(forms, (gfg_poly){0}, 1);
}
