#include "construct/schoolbook.h"

#include "base/table.h"
#include "construct/construction.h"
#include "construct/reduction.h"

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

/* Coefficient k of x^i b is a window of n entries in row k of the table of x^j mod the modulus. */
static gfg_algorithm mastrovito(gfg_poly modulus) {
    gfg_fq *fq = modulus.fq;
    const int n = gfg_poly_degree(modulus);
    const gfg_mat powers = gfg_mat_residues(modulus, 2 * n - 1);
    gfg_algorithm out = gfg_algorithm_with_pairs(fq->ctx, n * n);
    gfg_map shifts = gfg_map_new(fq, GFG_STEP_REDUCE, n),
            gather = gfg_map_new(fq, GFG_STEP_GATHER, n * n);
    gfg_table seen = gfg_table_new(fq->ctx);
    for (int k = 0; k < n; k++) {
        for (int i = 0; i < n; i++) {
            const gfg_mat window = {fq, gfg_row(powers, k) + i, 1, n};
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

static void list(gfg_candidates *out, gfg_poly modulus, const gfg_problem *problem,
                 const gfg_goal *goal) {
    (void)goal;
    const int n = problem->degree;
    const gfg_plan plan = {.rank = n * n};
    gfg_offer(out, modulus.fq->ctx, plan, &(parameters){false}, sizeof(parameters));
    /* A dense modulus gives Mastrovito's form n^3 / 2 terms. */
    if (n <= 64 || (gfg_weight(modulus.at, n) <= 4 &&
                    2 * gfg_poly_from(modulus.fq, modulus.at, n).len <= n + 2))
        gfg_offer(out, modulus.fq->ctx, plan, &(parameters){true}, sizeof(parameters));
}

static gfg_algorithm build(const gfg_candidate *candidate, gfg_poly modulus,
                           const gfg_problem *problem, const gfg_goal *goal) {
    (void)goal;
    const parameters *p = candidate->parameters;
    return p->mastrovito
               ? mastrovito(modulus)
               : gfg_reduced(gfg_schoolbook_product(modulus.fq, problem->degree), modulus);
}

static bool may_win(const gfg_problem *problem, const gfg_goal *goal) {
    return goal->objective != GFG_OPTIMIZE_RANK && !gfg_quadratic_size_loses(problem, goal);
}

const gfg_construction gfg_schoolbook = {list, build, may_win, .why_not = gfg_too_many_products};
