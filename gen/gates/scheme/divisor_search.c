/* D = m P_inf - R, for a place R of a higher degree than those of G. It must meet two conditions:
 *
 * 1. L(D - Q) has the least dimension that Riemann-Roch allows. Then L(D) reaches the whole field.
 * 2. Each function of L(2 D - G) vanishes at Q. Then the values at G determine the product.
 *
 * Both spaces lie in small ones that do not depend on R, so each R is quick to try. */
#include "gates/scheme/divisor_search.h"

#include "algebra/field/modulus.h"

/* On a curve with many points, few divisors of degree g - 1 have no function. */
enum { FEW_TRIES = 4, LEAST_TRIES = 32, TRIES_PER_GENUS = 8, ROUNDS = 3 };

/* The functions of a space that vanish on some divisor, as columns. */
typedef struct {
    gfg_space space;
    gfg_mat functions;
} subspace;

/* Which combinations of them also vanish at R to this order. */
static gfg_mat vanishing_at(const subspace *s, gfg_place r, int order) {
    return gfg_mat_kernel(gfg_mat_mul(gfg_expand(&s->space, r, order), s->functions));
}

static bool try_places(gfg_divisors *out, const gfg_plan *plan, gfg_algebra algebra, int d_degree,
                       gfg_places places) {
    gfg_ctx *ctx = plan->over->ctx;
    const gfg_curve *curve = plan->curve;
    const int pole = d_degree + gfg_poly_degree(places.at[0].prime);
    const int least = d_degree - gfg_algebra_size(algebra) + 1 - curve->genus;
    const uint64_t start = gfg_mark(ctx);
    subspace once = {.space = gfg_riemann_roch(curve, (gfg_divisor){.pole = pole})},
             twice = {.space = gfg_riemann_roch(curve, (gfg_divisor){.pole = 2 * pole})};
    once.functions = gfg_mat_kernel(gfg_expand(&once.space, out->q, 1));
    twice.functions = gfg_mat_kernel(gfg_expand_at_g(&twice.space, plan, out->g));
    const gfg_mat at_q = gfg_mat_mul(gfg_expand(&twice.space, out->q, 1), twice.functions);
    bool found = false;
    for (int i = 0; i < places.len && !found; i++) {
        gfg_poll(ctx);
        const uint64_t mark = gfg_mark(ctx);
        if (vanishing_at(&once, places.at[i], 1).cols == least) {
            const gfg_mat unseen = gfg_mat_mul(at_q, vanishing_at(&twice, places.at[i], 2));
            found = gfg_weight(unseen.at, unseen.rows * unseen.cols) == 0;
        }
        gfg_release(ctx, mark);
        out->d[0] = out->d[1] = (gfg_divisor){pole, {places.at[i]}, 1};
    }
    gfg_release(ctx, start);
    return found;
}

/* Whether more functions of L(pole P_inf) vanish at Q than must. A sparse modulus can do that. */
static bool is_special(const gfg_curve *curve, gfg_place q, int pole) {
    const gfg_space space = gfg_riemann_roch(curve, (gfg_divisor){.pole = pole});
    return gfg_mat_kernel(gfg_expand(&space, q, 1)).cols >
           pole - gfg_poly_degree(q.prime) + 1 - curve->genus;
}

bool gfg_search_divisors(gfg_divisors *out, const gfg_problem *problem, const gfg_plan *plan,
                         gfg_algebra algebra) {
    const int genus = plan->curve->genus, batch = LEAST_TRIES + TRIES_PER_GENUS * genus;
    /* Beyond the first bound L(2 D - G) is never zero, and from the second on D - Q is never
     * special. */
    const int most = GFG_MIN((gfg_plan_g_degree(plan) + genus - 1) / 2,
                             gfg_algebra_size(algebra) + 2 * genus - 1);
    *out = (gfg_divisors){gfg_place_q(problem, plan, algebra), gfg_first_places(plan),
                          .symmetric = true};
    /* Small multiples of P_inf are special, and G is often whole fibres of x, and so equivalent to
     * such a multiple. So Q and R need g degrees between them, and so does 2 R. */
    int degree = GFG_MAX(plan->uses.at[plan->uses.len - 1].degree + 1,
                         GFG_MAX(genus - gfg_algebra_size(algebra), (genus + 1) / 2));
    if (!problem->given.q && gfg_has_many_places(algebra.prime) &&
        is_special(plan->curve, out->q, gfg_plan_d_degree(problem, plan) + degree))
        out->q = gfg_random_place(plan->curve, algebra.prime);
    for (int tried = 0; tried < ROUNDS * batch; degree++) {
        if (degree == gfg_algebra_size(algebra))
            continue;
        /* Places of a high degree are slow to find, so the first few are tried alone. */
        const gfg_places places =
            gfg_curve_places(plan->curve, gfg_standard_modulus(plan->over, degree),
                             degree > GFG_MAX_PLACE_DEGREE && !tried ? FEW_TRIES : batch);
        for (int d = gfg_plan_d_degree(problem, plan); d <= most && places.len; d++)
            if (try_places(out, plan, algebra, d, places))
                return true;
        tried += places.len;
    }
    return false;
}
