#include "algebra/curve/curve_text.h"
#include "algebra/curve/elliptic.h"
#include "gates/plan/rule_plan.h"
#include "support.h"

/* Tries every multiplicity at every place, from the `taken`-th of this degree on. */
static int cheapest(const gfg_curve *curve, int degree, int taken, int most, int missing) {
    if (missing <= 0 || degree > 7)
        return missing <= 0 ? 0 : 1000;
    int best = cheapest(curve, degree + 1, 0, 7, missing);
    for (int u = 1;
         u <= most && u * degree <= 7 && taken < gfg_place_count(curve->fq, curve, degree); u++) {
        const int rank = gfg_rule_rank(curve->fq, degree, u, false) +
                         cheapest(curve, degree, taken + 1, u, missing - u * degree);
        best = GFG_MIN(best, rank);
    }
    return best;
}

static void the_knapsack_matches_brute_force(gfg_ctx *ctx) {
    for (int q = 2; q <= 3; q++) {
        gfg_fq *fq = gfg_fq_get(ctx, q);
        const gfg_curves curves = gfg_curve_classes(fq);
        for (int c = 0; c < curves.len; c++)
            for (int n = 7; n <= 12 && gfg_elliptic_points(&curves.at[c]) != 2; n++) {
                const gfg_problem problem = {fq, n, .multiplicity = 1};
                const gfg_plan plan = gfg_plan_on(&problem, fq, &curves.at[c]);
                assert_int_equal(plan.rank, cheapest(&curves.at[c], 1, 0, 7,
                                                     gfg_plan_g_needed(&problem, &plan)));
            }
    }
}

static gfg_gate_design on_curve(gfg_ctx *ctx, const char *field, const char *equation, bool paper) {
    gfg_request request = request_for(ctx, field);
    gfg_curve *curve = GFG_NEW(ctx, gfg_curve, 1);
    *curve = gfg_curve_parse(request.core.field.fq, equation);
    request.paper = paper;
    request.given.curve = curve;
    const gfg_gate_design design = build_design(request);
    /* On one point L(D) has a dimension to spare, which can leave products idle. */
    assert_in_range(design.trial.candidate.plan.rank - design.base.cost.products, 0,
                    gfg_elliptic_points(curve) == 1 ? 3 : 0);
    assert_true(computes(&design.netlist, &request.core, 10));
    return design;
}

static void proposition_3_4_holds_in_each_case(gfg_ctx *ctx) {
    static const struct {
        const char *field, *curve;
        int points, g_degree;
    } cases[] = {
        {"2^11", "y^2+y+x^3+x+1", 1, 25}, {"3^9", "y^2=x^3+2x+2", 1, 21},
        {"4^7", "y^2+y+x^3+a", 1, 17},    {"3^8", "y^2=x^3+2x^2+2", 2, 16},
        {"3^9", "y^2=x^3+2x^2+2", 2, 18}, {"5^7", "y^2=x^3+2x", 2, 14},
        {"3^8", "y^2+y+2x^3+x+1", 4, 17}, {"5^6", "y^2+4x^3+4x", 4, 13},
        {"7^6", "y^2+6x^3+1", 4, 13},     {"2^11", "y^2+y+x^3", 3, 22},
        {"3^9", "y^2+2x^3+2x", 4, 18},
    };
    for (int i = 0; i < GFG_LENGTH(cases); i++) {
        const gfg_gate_design design = on_curve(ctx, cases[i].field, cases[i].curve, true);
        assert_int_equal(gfg_elliptic_points(design.trial.candidate.plan.curve), cases[i].points);
        assert_in_range(gfg_plan_g_degree(&design.trial.candidate.plan), cases[i].g_degree,
                        cases[i].g_degree + 1);
        assert_true(gfg_algorithm_symmetric(&design.algorithm));
    }
}

/* With two points, deg G = 2 n is enough only if sigma(G) != 0, which the planner must foresee. */
static void two_points_need_an_odd_sigma_or_one_more_degree(gfg_ctx *ctx) {
    static const char *const curves[] = {"y^2+xy+x^3+x^2+1", "y^2=x^3+2x^2+2"};
    for (int n = 7; n <= 22; n++) {
        const gfg_gate_design design =
            on_curve(ctx, gfg_format(ctx, "%d^%d", 2 + n % 2, n), curves[n % 2], false);
        assert_int_equal(gfg_plan_g_degree(&design.trial.candidate.plan), 2 * n);
    }
    gfg_request request = request_for(ctx, "3^6");
    const gfg_curve curve = gfg_curve_parse(request.core.field.fq, curves[1]);
    request.given = (gfg_given){.curve = &curve, .places = "2,5", .multiplicities = "2/1"};
    assert_int_equal(build_design(request).base.cost.products, 3 + 1 + 5 * 3);
}

static void the_asymmetric_variant_saves_products_on_the_klein_group(gfg_ctx *ctx) {
    const gfg_gate_design design = on_curve(ctx, "3^8", "y^2+y+2x^3+x+1", false);
    assert_false(gfg_algorithm_symmetric(&design.algorithm));
    assert_int_equal(design.base.cost.products, 22);
    assert_int_equal(on_curve(ctx, "3^8", "y^2+y+2x^3+x+1", true).base.cost.products, 24);
}

static void every_curve_builds_with_the_rank_of_its_plan(gfg_ctx *ctx) {
    static const char *const fields[] = {"2^13", "3^11", "4^9", "5^5", "9^4"};
    for (int f = 0; f < GFG_LENGTH(fields); f++) {
        const gfg_curves curves = gfg_curve_classes(request_for(ctx, fields[f]).core.field.fq);
        for (int c = 0; c < curves.len; c++)
            on_curve(ctx, fields[f], gfg_curve_text(&curves.at[c]), false);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_knapsack_matches_brute_force),
        TEST(proposition_3_4_holds_in_each_case),
        TEST(two_points_need_an_odd_sigma_or_one_more_degree),
        TEST(the_asymmetric_variant_saves_products_on_the_klein_group),
        TEST(every_curve_builds_with_the_rank_of_its_plan),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
