#include "gates/construct/schoolbook.h"

#include "base/table.h"
#include "gates/construct/construction.h"

enum { ANY_MASTROVITO = 64, LARGEST_SPARSE_BASIS = 300, SPARSE_FORM = 24 };

typedef struct {
    bool mastrovito; /* Reduce the shifts of b before multiplying, which is shallower. */
} parameters;

gfg_algorithm gfg_algorithm_with_pairs(gfg_ctx *ctx, int products) {
    return (gfg_algorithm){.same_forms = true,
                           .left = GFG_NEW(ctx, int, products),
                           .right = GFG_NEW(ctx, int, products)};
}

static gfg_chain identity_chain(gfg_fq *fq, int n) {
    gfg_map map = gfg_map_new(fq, GFG_STEP_EVALUATE, n);
    gfg_map_copy(&map, 0, n);
    gfg_chain chain = {0};
    gfg_chain_push(&chain, map);
    return chain;
}

gfg_algorithm gfg_schoolbook_product(gfg_fq *fq, int n) {
    gfg_algorithm out = gfg_algorithm_with_pairs(fq->ctx, n * n);
    out.u = out.v = identity_chain(fq, n);
    gfg_map gather = gfg_map_new(fq, GFG_STEP_GATHER, n * n);
    for (int e = 0, k = 0; e < 2 * n - 1; e++) {
        for (int i = GFG_MAX(0, e - n + 1); i <= GFG_MIN(e, n - 1); i++, k++) {
            out.left[k] = i;
            out.right[k] = e - i;
            gfg_map_add(&gather, k, 1);
        }
        gfg_map_end_row(&gather);
    }
    gfg_chain_push(&out.w, gather);
    return out;
}

/* The map from b to c, where a is element i of a basis that is not the powers of x. */
static gfg_mat times_element(const gfg_product *product, int i) {
    const gfg_mat times = gfg_mat_times(gfg_mat_column(product->before, i), product->modulus);
    return gfg_mat_mul(product->after, gfg_mat_mul(times, product->before));
}

/* Each coordinate of c is the sum of those of a, each times a form of b. In a normal basis, this
 * is Massey and Omura's multiplier. */
static gfg_algorithm mastrovito(const gfg_product *product) {
    gfg_fq *fq = product->modulus.fq;
    const int n = gfg_product_degree(product);
    const gfg_mat powers = gfg_chain_matrix(gfg_to_result(product, 2 * n - 1));
    gfg_mat *dense = GFG_NEW(fq->ctx, gfg_mat, n);
    for (int i = 0; product->before.at && i < n; i++)
        dense[i] = times_element(product, i);
    gfg_algorithm out = gfg_algorithm_with_pairs(fq->ctx, n * n);
    gfg_map shifts = gfg_map_new(fq, GFG_STEP_REDUCE, n),
            gather = gfg_map_new(fq, GFG_STEP_GATHER, n * n);
    gfg_table seen = gfg_table_new(fq->ctx);
    for (int k = 0; k < n; k++) {
        for (int i = 0; i < n; i++) {
            /* For a = x^i, the form is a window in the table of the results for each power. */
            const gfg_mat window = {fq, dense[i].at ? gfg_row(dense[i], k) : gfg_row(powers, k) + i,
                                    1, n};
            const int form = gfg_table_intern(&seen, window.at, (size_t)n, gfg_map_rows(&shifts));
            if (form == gfg_map_rows(&shifts))
                gfg_map_append(&shifts, window, 0);
            out.left[k * n + i] = i;
            out.right[k * n + i] = form;
            gfg_map_add(&gather, k * n + i, 1);
        }
        gfg_map_end_row(&gather);
    }
    out.same_forms = false;
    out.u = identity_chain(fq, n);
    gfg_chain_push(&out.v, shifts);
    gfg_chain_push(&out.w, gather);
    return out;
}

/* A dense modulus or basis gives Mastrovito's form n^3 / 2 terms. */
static bool suits_mastrovito(const gfg_product *product) {
    const gfg_poly m = product->modulus;
    const int n = gfg_poly_degree(m);
    if (product->reduction == GFG_REDUCE_NOTHING || n <= ANY_MASTROVITO)
        return product->reduction != GFG_REDUCE_NOTHING;
    if (product->before.at)
        return n <= LARGEST_SPARSE_BASIS &&
               gfg_weight(times_element(product, n - 1).at, n * n) <= SPARSE_FORM * n;
    /* The terms of the modulus must lie in the half that is far from where reducing starts. */
    const int near = product->reduction == GFG_REDUCE_TOP ? n / 2 + 1 : 1;
    return gfg_weight(m.at, n) <= 4 && gfg_weight(m.at + near, (n - 1) / 2) == 0;
}

static void list(gfg_candidates *out, const gfg_product *product, const gfg_problem *problem,
                 const gfg_tuning *tuning) {
    (void)tuning;
    const gfg_plan plan = {.rank = problem->degree * problem->degree};
    for (int form = 0; form <= suits_mastrovito(product); form++)
        gfg_offer(out, problem->fq->ctx, plan, &(parameters){form}, sizeof(parameters));
}

gfg_algorithm gfg_schoolbook_algorithm(const gfg_product *product, bool in_mastrovitos_form) {
    return in_mastrovitos_form ? mastrovito(product)
                               : gfg_completed(gfg_schoolbook_product(product->modulus.fq,
                                                                      gfg_product_degree(product)),
                                               product);
}

static gfg_algorithm build(const gfg_candidate *candidate, const gfg_product *product,
                           const gfg_problem *problem, const gfg_tuning *tuning) {
    (void)problem, (void)tuning;
    return gfg_schoolbook_algorithm(product,
                                    ((const parameters *)candidate->parameters)->mastrovito);
}

static bool may_win(const gfg_product *product, const gfg_problem *problem,
                    const gfg_tuning *tuning) {
    return tuning->objective != GFG_OPTIMIZE_RANK &&
           !gfg_quadratic_size_loses(product, problem, tuning);
}

const gfg_construction gfg_schoolbook = {list, build, may_win, .why_not = gfg_too_many_products};
