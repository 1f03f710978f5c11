#include "gates/scheme/elliptic_divisors.h"

#include "algebra/curve/group.h"
#include "gates/plan/plan_text.h"

/* Unused places of each degree, to swap in where sigma(G) is in the way. */
enum { SPARE_PLACES = 24 };

typedef struct {
    const gfg_curve *curve;
    const gfg_plan *plan;
    gfg_places points;  /* The rational points, which number the divisor classes. */
    gfg_place sigma_q;  /* Of Q with its multiplicity. */
    gfg_place *sigma_d; /* The user's, or NULL. */
    bool q_matters;     /* deg D = deg Q, so D must not be equivalent to Q. */
    bool g_matters;     /* deg G = 2 deg D, so D1 + D2 must not be equivalent to G. */
    gfg_places g;
    gfg_place classes[2]; /* sigma(D1) and sigma(D2), once chosen. */
} choice;

static gfg_place add_multiple(const gfg_curve *curve, gfg_place sum, int count, gfg_place point) {
    if (count < 0)
        point = gfg_point_negate(curve, point);
    for (int i = 0; i < GFG_MAX(count, -count); i++)
        sum = gfg_point_add(curve, sum, point);
    return sum;
}

static bool choose_classes(choice *c, gfg_place sigma_g, bool symmetric) {
    for (int i = 0; i < c->points.len; i++)
        for (int j = i; j < (symmetric ? i + 1 : c->points.len); j++) {
            const gfg_place d1 = c->points.at[i], d2 = c->points.at[j];
            if ((c->sigma_d && !(gfg_point_equal(d1, *c->sigma_d) && i == j)) ||
                (c->q_matters &&
                 (gfg_point_equal(d1, c->sigma_q) || gfg_point_equal(d2, c->sigma_q))) ||
                (c->g_matters && gfg_point_equal(gfg_point_add(c->curve, d1, d2), sigma_g)))
                continue;
            c->classes[0] = d1;
            c->classes[1] = d2;
            return true;
        }
    return false;
}

/* Tries each exchange of two places of one degree that differ in multiplicity. On two points, one
 * exchange is enough to reach the other class if any choice of places does. */
static bool exchange_places(choice *c, gfg_place sigma_g, int first, int count) {
    if (count == 0)
        return false;
    const gfg_places pool = gfg_curve_places(c->curve, c->g.at[first].prime, count + SPARE_PLACES);
    gfg_place *sigmas = GFG_NEW(c->curve->fq->ctx, gfg_place, pool.len);
    for (int i = 0; i < pool.len; i++)
        sigmas[i] = gfg_place_sigma(c->curve, pool.at[i]);
    const gfg_use *uses = c->plan->uses.at + first;
    for (int i = 0; i < count; i++)
        for (int j = i + 1; j < pool.len; j++) {
            const int change = uses[i].multiplicity - (j < count ? uses[j].multiplicity : 0);
            const gfg_place moved = add_multiple(c->curve, sigma_g, change, sigmas[j]);
            if (change == 0 ||
                !choose_classes(c, add_multiple(c->curve, moved, -change, sigmas[i]), true))
                continue;
            c->g.at[first + i] = pool.at[j];
            if (j < count)
                c->g.at[first + j] = pool.at[i];
            return true;
        }
    return false;
}

/* Prefers D1 = D2, which lets both operands share one module. */
static bool choose_g_and_d(choice *c, bool may_be_asymmetric) {
    gfg_fq *fq = c->curve->fq;
    const gfg_ints counts = gfg_plan_places(c->plan);
    gfg_place sigma_g = gfg_infinity(fq);
    for (int i = 0; i < c->g.len; i++)
        sigma_g = add_multiple(c->curve, sigma_g, c->plan->uses.at[i].multiplicity,
                               gfg_place_sigma(c->curve, c->g.at[i]));
    if (choose_classes(c, sigma_g, true))
        return true;
    for (int d = 0, first = 0; d < counts.len; first += counts.at[d++])
        if (exchange_places(c, sigma_g, first, counts.at[d]))
            return true;
    return may_be_asymmetric && choose_classes(c, sigma_g, false);
}

gfg_divisors gfg_elliptic_divisors(const gfg_problem *problem, const gfg_plan *plan,
                                   gfg_algebra algebra) {
    gfg_fq *fq = plan->over;
    const gfg_curve *curve = plan->curve;
    const gfg_place *user_d = problem->given.d;
    const int n = gfg_algebra_size(algebra), d_degree = gfg_plan_d_degree(problem, plan);
    const gfg_place q = gfg_place_q(problem, plan, algebra);
    gfg_place sigma_d = user_d ? gfg_place_sigma(curve, *user_d) : q;
    choice c = {
        .curve = curve,
        .plan = plan,
        .points = gfg_curve_places(curve, gfg_poly_monomial(fq, 1, 1), gfg_elliptic_points(curve)),
        .sigma_q =
            add_multiple(curve, gfg_infinity(fq), algebra.multiplicity, gfg_place_sigma(curve, q)),
        .sigma_d = user_d ? &sigma_d : NULL,
        .q_matters = d_degree == n,
        .g_matters = gfg_plan_g_degree(plan) == 2 * d_degree,
        .g = gfg_first_places(plan),
    };
    if (user_d && c.q_matters && gfg_point_equal(sigma_d, c.sigma_q))
        gfg_reject(fq->ctx, "--divisor-d is equivalent to Q, so L(D) does not reach the whole "
                            "field.\nGive another D, or omit it.");
    if (!choose_g_and_d(&c, !problem->paper && !problem->nested))
        gfg_reject(fq->ctx, "too few places: with these, G is equivalent to 2 D, so they do not "
                            "determine the product.\nAdd a place, or raise a multiplicity.");

    gfg_divisors out = {.q = q, .g = c.g, .symmetric = gfg_point_equal(c.classes[0], c.classes[1])};
    for (int s = 0; s < 2; s++)
        out.d[s] = user_d ? gfg_divisor_of_place(curve, *user_d)
                          : gfg_divisor_in_class(curve, d_degree, c.classes[s]);
    return out;
}
