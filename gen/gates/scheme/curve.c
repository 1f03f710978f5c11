#include "gates/scheme/curve.h"

#include "algebra/field/modulus.h"
#include "base/parallel.h"
#include "gates/plan/plan_text.h"

/* Fewer places are done before threads would start. */
enum { PLACES_FOR_THREADS = 48 };

gfg_place gfg_place_q(const gfg_problem *problem, const gfg_plan *plan, gfg_algebra algebra) {
    return problem->given.q ? *problem->given.q
                            : gfg_curve_places(plan->curve, algebra.prime, 1).at[0];
}

gfg_places gfg_first_places(const gfg_plan *plan) {
    gfg_fq *fq = plan->over;
    const gfg_ints counts = gfg_plan_places(plan);
    gfg_places g = {0};
    GFG_RESERVE(fq->ctx, g, plan->uses.len);
    for (int degree = 1; degree <= counts.len; degree++) {
        const gfg_places found =
            gfg_curve_places(plan->curve, gfg_standard_modulus(fq, degree), counts.at[degree - 1]);
        for (int i = 0; i < found.len; i++)
            GFG_PUSH(fq->ctx, g, found.at[i]);
    }
    return g;
}

typedef struct {
    const gfg_space *space;
    const gfg_use *uses;
    gfg_places g;
    int *rows; /* Where each place starts in `out`. */
    gfg_mat out;
} expansion;

static void expand_at_place(void *argument, int index) {
    const expansion *e = argument;
    const uint64_t mark = gfg_mark(e->out.fq->ctx);
    gfg_mat_place(e->out, e->rows[index], 0,
                  gfg_expand(e->space, e->g.at[index], e->uses[index].multiplicity));
    gfg_release(e->out.fq->ctx, mark);
}

gfg_mat gfg_expand_at_g(const gfg_space *space, const gfg_plan *plan, gfg_places g) {
    gfg_fq *fq = plan->over;
    expansion e = {space, plan->uses.at, g, GFG_NEW(fq->ctx, int, g.len),
                   gfg_mat_new(fq, gfg_plan_g_degree(plan), space->basis.rows)};
    for (int i = 1; i < g.len; i++)
        e.rows[i] = e.rows[i - 1] + e.uses[i - 1].degree * e.uses[i - 1].multiplicity;
    gfg_parallel(fq->ctx, g.len, g.len >= PLACES_FOR_THREADS, expand_at_place, &e);
    return e.out;
}

static void confirm(gfg_ctx *ctx, bool solved) {
    if (!solved)
        gfg_fail(ctx,
                 "internal error: the ranks of the matrices contradict the choice of divisors.");
}

/* From an operand to a function with that value at Q. If deg D = n + 1 there is a choice. The plain
 * one leaves a coefficient at infinity zero, which saves products that the paper's counts include.
 */
static gfg_mat function_for_operand(gfg_mat at_q, bool paper) {
    gfg_fq *fq = at_q.fq;
    gfg_mat function;
    confirm(fq->ctx, gfg_mat_solve(&function, at_q, gfg_mat_identity(fq, at_q.rows)));
    if (paper && at_q.cols > at_q.rows) {
        const gfg_mat vanishing = gfg_mat_kernel(at_q);
        for (int i = 0; i < function.rows; i++)
            gfg_row(function, i)[0] = fq->add[gfg_row(function, i)[0]][gfg_row(vanishing, i)[0]];
    }
    return function;
}

gfg_scheme gfg_curve_scheme(const gfg_problem *problem, const gfg_plan *plan, gfg_algebra algebra,
                            const gfg_divisors *divisors) {
    gfg_ctx *ctx = plan->over->ctx;
    const gfg_divisor *d = divisors->d;
    const gfg_place q = divisors->q, *user_d = problem->given.d;
    const gfg_places g = divisors->g;
    gfg_scheme scheme = {.symmetric = divisors->symmetric};
    for (int s = 0; s < (scheme.symmetric ? 1 : 2); s++) {
        const gfg_space space = gfg_riemann_roch(plan->curve, d[s]);
        const gfg_mat function =
            function_for_operand(gfg_expand(&space, q, algebra.multiplicity), problem->paper);
        scheme.side[s] = scheme.side[GFG_SIDE_B] =
            gfg_mat_mul(gfg_expand_at_g(&space, plan, g), function);
        if (s == GFG_SIDE_A)
            scheme.geometry = (gfg_geometry){space, function, g, q};
    }
    const gfg_space products = gfg_riemann_roch(plan->curve, gfg_divisor_add(d[0], d[1]));
    confirm(ctx, gfg_mat_solve(&scheme.side[GFG_SIDE_C],
                               gfg_mat_transpose(gfg_expand_at_g(&products, plan, g)),
                               gfg_mat_transpose(gfg_expand(&products, q, algebra.multiplicity))));
    for (int i = 0; i < g.len; i++)
        GFG_PUSH(ctx, scheme.sites, (gfg_algebra){g.at[i].prime, plan->uses.at[i].multiplicity});
    scheme.divisors = (gfg_divisor_names){
        gfg_place_text(q), user_d ? gfg_place_text(*user_d) : gfg_divisor_text(ctx, d[0]),
        scheme.symmetric ? NULL : gfg_divisor_text(ctx, d[1])};
    return scheme;
}
