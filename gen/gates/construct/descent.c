#include "gates/construct/descent.h"

typedef struct {
    const gfg_presented *field;
    gfg_fq *fq;
    int n, k, m;
    gfg_mat conjugate, embedding;
    gfg_poly *basis;
} tower;

gfg_mat gfg_frobenius_power(gfg_poly modulus, int power) {
    const gfg_mat once = gfg_mat_transpose(gfg_mat_frobenius(modulus));
    gfg_mat out = gfg_mat_identity(modulus.fq, once.rows);
    for (int i = 0; i < power; i++)
        out = gfg_mat_mul(once, out);
    return out;
}

static gfg_mat times(const tower *t, gfg_poly factor, gfg_mat columns) {
    return gfg_mat_mul(gfg_mat_times(factor, t->field->modulus), columns);
}

static gfg_poly conjugate_of(const tower *t, gfg_poly x) {
    const gfg_mat column = gfg_mat_new(t->fq, t->n, 1);
    gfg_mat_set_column(column, 0, x);
    return gfg_mat_column(gfg_mat_mul(t->conjugate, column), 0);
}

/* N = t a0 a1 plus the norms of both halves, with t in K. `scaled` divides N and b by t. */
static void of_halves(gfg_descent *d, const tower *t, gfg_mat elements, bool scaled) {
    const gfg_poly modulus = t->field->modulus,
                   mixed = gfg_poly_mulmod(t->basis[0], conjugate_of(t, t->basis[1]), modulus),
                   factor = gfg_poly_add(mixed, conjugate_of(t, mixed)),
                   scale =
                       scaled ? gfg_poly_invmod(factor, modulus) : gfg_poly_monomial(t->fq, 1, 0);
    const gfg_mat conjugates = gfg_mat_mul(t->conjugate, elements),
                  norms = gfg_mat_new(t->fq, t->n, t->k + t->n);
    gfg_mat_place(norms, 0, 0, times(t, factor, t->embedding));
    for (int j = 0; j < t->n; j++)
        gfg_mat_set_column(
            norms, t->k + j,
            gfg_poly_mulmod(gfg_mat_column(elements, j), gfg_mat_column(conjugates, j), modulus));
    gfg_mat_solve(&d->norm, t->embedding, times(t, scale, norms));
    d->join = gfg_mat_mul(t->field->from_field, times(t, scale, conjugates));
}

/* The basis starts with 1, so an element of K is its own first coordinate. */
static void of_sums(gfg_descent *d, const tower *t, gfg_mat coordinates) {
    const gfg_mat dual = gfg_mat_new(t->fq, t->n, t->n);
    d->norm = gfg_mat_new(t->fq, t->k, t->n);
    for (int i = 0; i < t->m; i++) {
        gfg_mat_place(dual, i * t->k, 0,
                      gfg_mat_mul(gfg_mat_rows(coordinates, 0, t->k),
                                  gfg_mat_times(t->basis[i], t->field->modulus)));
        gfg_mat_place(d->norm, 0, i * t->k, gfg_mat_identity(t->fq, t->k));
    }
    d->dual = gfg_mat_mul(dual, gfg_mat_mul(t->conjugate, t->field->to_field));
    d->join = gfg_mat_mul(t->field->from_field, gfg_mat_inverse(dual));
}

static int weight_of(gfg_mat a) {
    return gfg_weight(a.at, a.rows * a.cols);
}

/* The first tries build on the field's own basis elements. Returns a weight of 0 for no basis. */
static gfg_descent attempt(tower *t, int number) {
    gfg_random random = {(uint64_t)number};
    const gfg_poly modulus = t->field->modulus;
    const bool by_halves = t->fq->p == 2 && t->m == 2, is_plain = number < 2 * t->n;
    const int kind = is_plain || !by_halves ? 0 : gfg_random_below(&random, 3);
    const gfg_poly step = is_plain ? gfg_mat_column(t->field->to_field, number / 2)
                                   : gfg_poly_random(&random, modulus);
    t->basis[0] = kind == 0   ? gfg_poly_monomial(t->fq, 1, 0)
                  : kind == 1 ? conjugate_of(t, step)
                              : gfg_poly_random(&random, modulus);
    for (int i = 1; i < t->m; i++)
        t->basis[i] = i == 1 ? step : gfg_poly_mulmod(t->basis[i - 1], step, modulus);
    const gfg_mat elements = gfg_mat_new(t->fq, t->n, t->n);
    for (int i = 0; i < t->m; i++)
        gfg_mat_place(elements, 0, i * t->k, times(t, t->basis[i], t->embedding));
    gfg_descent d = {0};
    gfg_mat coordinates;
    if (!gfg_mat_solve(&coordinates, elements, gfg_mat_identity(t->fq, t->n)))
        return d;
    d.split = gfg_mat_mul(coordinates, t->field->to_field);
    if (by_halves)
        of_halves(&d, t, elements, number % 2);
    else
        of_sums(&d, t, coordinates);
    d.weight = weight_of(d.split) + weight_of(d.dual) + weight_of(d.norm) + weight_of(d.join);
    return d;
}

gfg_descents gfg_descents_to(const gfg_presented *field, const gfg_mat *embeddings,
                             int embedding_count, int tries, int most) {
    gfg_fq *fq = field->modulus.fq;
    const int n = embeddings->rows, k = embeddings->cols,
              count = embedding_count * (2 * n + tries / embedding_count);
    tower t = {field,
               fq,
               n,
               k,
               n / k,
               gfg_frobenius_power(field->modulus, k),
               .basis = GFG_NEW(fq->ctx, gfg_poly, n / k)};
    int *weights = GFG_NEW(fq->ctx, int, count);
    for (int i = 0; i < count; i++) {
        const uint64_t mark = gfg_mark(fq->ctx);
        gfg_poll(fq->ctx);
        t.embedding = embeddings[i % embedding_count];
        weights[i] = attempt(&t, i / embedding_count).weight;
        gfg_release(fq->ctx, mark);
    }
    const int *order = gfg_order_by(fq->ctx, weights, count);
    gfg_descents out = {0};
    for (int i = 0; i < count && out.len < most; i++) {
        t.embedding = embeddings[order[i] % embedding_count];
        if (weights[order[i]])
            GFG_PUSH(fq->ctx, out, attempt(&t, order[i] / embedding_count));
    }
    return out;
}
