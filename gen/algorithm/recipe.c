#include "algorithm/recipe.h"

#include "algorithm/classical.h"
#include "algorithm/elliptic_stages.h"
#include "algorithm/formula.h"
#include "algorithm/interpolation.h"
#include "algorithm/local.h"
#include "algorithm/remainders.h"
#include "algorithm/sparse_basis.h"
#include "algorithm/subfield.h"

const char *const gfg_construction_names[] = {"auto",      "elliptic",   "crt",
                                              "karatsuba", "schoolbook", "direct"};

/* By port width: evaluation in stages measures larger than one dense map below the first bound, and
 * smaller from the second on. In between, both are tried. */
static const int staged_line_bits[] = {40, 200}, staged_curve_bits[] = {140, 140};

typedef enum { PLAIN = 1, VARIANT = 2, BOTH = 3 } ways;

/* Whoever counts gates over F_2 picks interpolation for its few ANDs, so a plan for area may have
 * only this many percent more than the fewest on the line. */
enum { SPARE_ANDS = 9 };
enum { SHORTLIST = 4 };

static gfg_problem problem_of(gfg_poly modulus, const gfg_wishes *wishes) {
    return (gfg_problem){modulus.fq, gfg_poly_degree(modulus), 1, wishes->paper, false};
}

static void offer(gfg_recipes *out, gfg_ctx *ctx, gfg_recipe recipe, ways wanted) {
    for (ways way = PLAIN; recipe.plan.rank && way <= VARIANT; way++) {
        recipe.variant = way == VARIANT;
        if (wanted & way)
            GFG_PUSH(ctx, *out, recipe);
    }
}

static ways ways_to_evaluate(const gfg_problem *problem, const gfg_plan *plan,
                             const gfg_goal *goal) {
    const int *bounds = plan->curve ? staged_curve_bits : staged_line_bits;
    const int bits = problem->degree * problem->fq->bits;
    if (plan->over != problem->fq || goal->objective == GFG_OPTIMIZE_DEPTH || bits < bounds[0])
        return PLAIN;
    /* The bounds are for gates. LUTs favour the dense map a little longer. */
    return bits < (goal->lut ? 2 : 1) * bounds[1] ? BOTH : VARIANT;
}

static void offer_elliptic(gfg_recipes *out, const gfg_problem *problem, const gfg_wishes *wishes,
                           const gfg_goal *goal) {
    const gfg_plans plans = gfg_elliptic_plans(problem, wishes);
    for (int i = 0; i < plans.len; i++) {
        offer(out, problem->fq->ctx,
              (gfg_recipe){.construction = GFG_ELLIPTIC, .plan = plans.at[i]},
              ways_to_evaluate(problem, &plans.at[i], goal));
        if (plans.at[i].over == problem->fq || goal->objective != GFG_OPTIMIZE_AREA)
            break;
    }
}

static void offer_crt(gfg_recipes *out, const gfg_problem *problem, const gfg_goal *goal) {
    gfg_fq *fq = problem->fq;
    const bool for_area = goal->objective == GFG_OPTIMIZE_AREA;
    const gfg_plan plain = gfg_plan_on(problem, fq, NULL);
    gfg_binomial_plans staged = {0};
    if (for_area && fq->q == 2 && !goal->lut)
        staged = gfg_binomial_shortlist(fq, problem->degree,
                                        plain.rank + plain.rank * SPARE_ANDS / 100, SHORTLIST);
    if (for_area && staged.len == 0)
        staged = gfg_binomial_shortlist(fq, problem->degree, GFG_MAX_PRODUCTS, SHORTLIST);
    for (int i = 0; i < staged.len; i++)
        offer(out, fq->ctx,
              (gfg_recipe){.construction = GFG_CRT,
                           .plan = gfg_binomial_places(fq, &staged.at[i]),
                           .binomials = staged.at[i]},
              BOTH);
    /* The dense interpolation of any other plan grows as n^2. */
    if (staged.len && problem->degree > 100)
        return;
    const gfg_plan plan = for_area || problem->paper ? plain : gfg_plan_best(problem, false);
    offer(out, fq->ctx, (gfg_recipe){.construction = GFG_CRT, .plan = plan},
          ways_to_evaluate(problem, &plan, goal));
}

static void offer_karatsuba(gfg_recipes *out, gfg_ctx *ctx, int n, const gfg_goal *goal) {
    static const int prices[] = {GFG_PRICE_RANK, 64, 44, 32, 24, 18, 14, 11, 8, 0};
    const int first = goal->objective == GFG_OPTIMIZE_DEPTH ? GFG_LENGTH(prices) - 1 : 0;
    const int end = goal->objective == GFG_OPTIMIZE_RANK ? 1 : GFG_LENGTH(prices) - (first == 0);
    int64_t previous = 0;
    for (int i = first; i < end; i++) {
        const int64_t products = gfg_karatsuba_products(ctx, n, prices[i]);
        if (products != previous && products <= GFG_MAX_PRODUCTS)
            offer(out, ctx,
                  (gfg_recipe){.construction = GFG_KARATSUBA,
                               .plan.rank = (int)products,
                               .price = prices[i]},
                  PLAIN);
        previous = products;
    }
}

gfg_recipes gfg_recipes_for(gfg_poly modulus, gfg_construction construction,
                            const gfg_wishes *wishes, const gfg_goal *goal) {
    gfg_ctx *ctx = modulus.fq->ctx;
    const gfg_problem problem = problem_of(modulus, wishes);
    const int n = problem.degree;
    gfg_recipes out = {0};
    if (construction == GFG_ELLIPTIC)
        offer_elliptic(&out, &problem, wishes, goal);
    else if (construction == GFG_CRT)
        offer_crt(&out, &problem, goal);
    else if (construction == GFG_KARATSUBA)
        offer_karatsuba(&out, ctx, n, goal);
    else if (construction == GFG_SCHOOLBOOK && n * n <= GFG_MAX_PRODUCTS)
        /* A dense modulus gives Mastrovito's form n^3 / 2 terms. */
        offer(&out, ctx, (gfg_recipe){.construction = construction, .plan.rank = n * n},
              n <= 64 || (gfg_weight(modulus.at, n) <= 4 &&
                          2 * gfg_poly_from(modulus.fq, modulus.at, n).len <= n + 2)
                  ? BOTH
                  : PLAIN);
    else if (construction == GFG_DIRECT && n <= GFG_MAX_PLACE_DEGREE)
        offer(&out, ctx,
              (gfg_recipe){.construction = construction,
                           .plan.rank = gfg_formula_rank(modulus.fq, n, 1, wishes->paper)},
              PLAIN);
    return out;
}

static gfg_algorithm build_interpolation(gfg_poly modulus, const gfg_recipe *recipe,
                                         const gfg_wishes *wishes, const gfg_goal *goal) {
    const gfg_problem problem = problem_of(modulus, wishes);
    const gfg_algebra field = {modulus, 1}, above = gfg_subfield_algebra(field, recipe->plan.over);
    gfg_geometry geometry;
    const gfg_scheme upper =
        recipe->plan.curve ? gfg_elliptic_scheme(&problem, &recipe->plan, above, wishes, &geometry)
                           : gfg_line_scheme(&recipe->plan, above);
    const gfg_scheme scheme = gfg_subfield_descend(&upper, above, field);
    gfg_staged sides[GFG_SIDES] = {0};
    if (recipe->variant && recipe->plan.curve)
        sides[GFG_SIDE_A] = gfg_elliptic_stages(&geometry, scheme.sites);
    else if (recipe->variant) {
        const gfg_ints binomials = gfg_useful_binomials(scheme.sites, problem.degree);
        const gfg_remainders remainders =
            gfg_remainders_new(scheme.sites, true, binomials, problem.degree, false);
        sides[GFG_SIDE_A] = gfg_remainders_from(&remainders, problem.degree);
    }
    for (int s = recipe->variant; s < GFG_SIDES; s++)
        if (s != GFG_SIDE_B || !scheme.symmetric)
            sides[s] = gfg_sparse_side(scheme.side[s], scheme.sites,
                                       s == GFG_SIDE_C ? GFG_STEP_INTERPOLATE : GFG_STEP_EVALUATE);
    gfg_algorithm algorithm =
        gfg_localize(scheme.sites, sides, scheme.symmetric, wishes->paper, goal);
    algorithm.divisors = scheme.divisors;
    return algorithm;
}

static gfg_algorithm build_direct(gfg_poly modulus, bool paper, const gfg_goal *goal) {
    const gfg_mat identity = gfg_mat_identity(modulus.fq, gfg_poly_degree(modulus));
    gfg_map copy = gfg_map_from(identity, GFG_STEP_LOCAL);
    const gfg_staged side = {{&copy, 1, 0}, &(gfg_outlet){0, identity}};
    const gfg_algebras sites = {&(gfg_algebra){modulus, 1}, 1, 0};
    return gfg_localize(sites, (const gfg_staged[]){side, side, side}, true, paper, goal);
}

gfg_algorithm gfg_recipe_build(gfg_poly modulus, const gfg_recipe *recipe, const gfg_wishes *wishes,
                               const gfg_goal *goal) {
    if (recipe->construction == GFG_KARATSUBA)
        return gfg_karatsuba(modulus, recipe->price);
    if (recipe->construction == GFG_SCHOOLBOOK)
        return recipe->variant ? gfg_mastrovito(modulus) : gfg_schoolbook(modulus);
    if (recipe->construction == GFG_DIRECT)
        return build_direct(modulus, wishes->paper, goal);
    if (recipe->binomials.count)
        return gfg_binomial_algorithm(modulus, &recipe->binomials, recipe->variant, goal);
    return build_interpolation(modulus, recipe, wishes, goal);
}
