#include "algebra/curve/curve_text.h"
#include "algebra/curve/riemann_roch.h"
#include "algebra/field/modulus.h"
#include "gates/plan/good_curves.h"
#include "support.h"

static const struct {
    int q;
    const char *equation;
} samples[] = {{2, "y^4 + y^2 + y = x^9"}, {2, "y^4 + y^3 + x*y^2 = x^3 + x + 1"},
               {2, "y^3 = x^7 + x^5 + 1"}, {3, "y^3 + y = x^4"},
               {4, "y^4 + y = x^5"},       {5, "y^2 = x^5 + x + 1"}};

static gfg_curve sample(gfg_ctx *ctx, int i) {
    return gfg_curve_parse(gfg_fq_get(ctx, samples[i].q), samples[i].equation);
}

static void each_stored_curve_is_smooth_and_has_its_stored_places(gfg_ctx *ctx) {
    for (int i = 0; i < gfg_stored_curve_count; i++) {
        const gfg_stored_curve *stored = &gfg_stored_curves[i];
        const gfg_curve curve = gfg_curve_parse(gfg_fq_get(ctx, stored->q), stored->equation);
        assert_memory_equal(curve.places, stored->places, sizeof curve.places);
        assert_in_range(curve.genus, 2, GFG_MAX_GENUS);
    }
}

/* The count works on logarithms and histograms. This solves the equation over each x. */
static void the_places_found_are_as_many_as_were_counted(gfg_ctx *ctx) {
    for (int i = 0; i < gfg_stored_curve_count; i++) {
        const gfg_stored_curve *stored = &gfg_stored_curves[i];
        const gfg_curve curve = gfg_curve_read(gfg_fq_get(ctx, stored->q), stored->equation);
        for (int degree = 1; gfg_power(stored->q, degree) <= 64; degree++) {
            const gfg_places places =
                gfg_curve_places(&curve, gfg_standard_modulus(curve.fq, degree), INT32_MAX);
            assert_int_equal(places.len, stored->places[degree - 1]);
            for (int k = 0; k < places.len; k++)
                assert_true(gfg_lies_on(&curve, places.at[k]));
        }
    }
}

static void a_singular_point_is_found_in_any_extension(gfg_ctx *ctx) {
    static const struct {
        int q;
        bool smooth;
        const char *equation;
    } cases[] = {{2, true, "y^2 + y = x^5"},         {2, false, "y^2 = x^5 + x"},
                 {2, false, "y^4 + x*y = x^5"},      {3, true, "y^2 = x^5 + 2x + 1"},
                 {3, false, "y^2 = x^5 + 2x^3 + x"}, /* At the roots of x^2 + 1, in GF(9). */
                 {2, false, "y^3 = x^7 + x^3 + x"},  /* At those of x^3 + x + 1, in GF(8). */
                 {5, true, "y^3 + y = x^4"}};
    for (int i = 0; i < GFG_LENGTH(cases); i++) {
        const gfg_curve curve = gfg_curve_read(gfg_fq_get(ctx, cases[i].q), cases[i].equation);
        assert_int_equal(gfg_curve_is_smooth(&curve), cases[i].smooth);
    }
}

/* From degree 2 g - 1 on, L(D) has dimension deg D + 1 - g. So with deg D = 2 g - 1 + m, it fills
 * any local ring of dimension m, also at a zero of D and where x is no local parameter. */
static void riemann_roch_holds_at_every_kind_of_place(gfg_ctx *ctx) {
    enum { DIMENSION = 6 };
    for (int s = 0; s < GFG_LENGTH(samples); s++) {
        const gfg_curve curve = sample(ctx, s);
        const gfg_place zero = gfg_curve_places(&curve, gfg_standard_modulus(curve.fq, 2), 1).at[0];
        const gfg_space space =
            gfg_riemann_roch(&curve, (gfg_divisor){2 * curve.genus - 1 + DIMENSION + 2, {zero}, 1});
        assert_int_equal(space.basis.rows, curve.genus + DIMENSION);
        for (int degree = 1; degree <= 3; degree++) {
            const gfg_places places =
                gfg_curve_places(&curve, gfg_standard_modulus(curve.fq, degree), 8);
            for (int i = 0; i < places.len; i++)
                assert_int_equal(rank_of(gfg_expand(&space, places.at[i], DIMENSION / degree)),
                                 DIMENSION);
        }
    }
}

static void any_degree_builds_on_any_curve(gfg_ctx *ctx) {
    static const int degrees[] = {5, 7, 13, 18};
    for (int s = 0; s < GFG_LENGTH(samples); s++)
        for (int d = 0; d < GFG_LENGTH(degrees); d++) {
            gfg_request request =
                request_for(ctx, gfg_format(ctx, "%d^%d", samples[s].q, degrees[d]));
            const gfg_curve curve = sample(ctx, s);
            request.given.curve = &curve;
            const gfg_gate_design design = build_design(request);
            assert_ptr_equal(design.trial.candidate.construction, &gfg_higher_genus);
            assert_true(gfg_algorithm_symmetric(&design.algorithm));
            assert_in_range(design.base.cost.products, 2 * degrees[d] - 1,
                            design.trial.candidate.plan.rank);
            assert_true(computes(&design.netlist, &request.core, 10));
        }
}

static void every_base_field_has_a_curve_of_genus_two(gfg_ctx *ctx) {
    static const int sizes[] = {2, 3, 4, 16, 17, 81, 128, 251};
    for (int i = 0; i < GFG_LENGTH(sizes); i++) {
        const gfg_curves curves = gfg_good_curves(gfg_fq_get(ctx, sizes[i]));
        int found = 0;
        for (const gfg_curve *c = curves.at; c < curves.at + curves.len; c++)
            found += c->genus == 2 && gfg_curve_is_smooth(c) && c->places[0] > sizes[i];
        assert_true(found > 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(each_stored_curve_is_smooth_and_has_its_stored_places),
        TEST(the_places_found_are_as_many_as_were_counted),
        TEST(a_singular_point_is_found_in_any_extension),
        TEST(riemann_roch_holds_at_every_kind_of_place),
        TEST(any_degree_builds_on_any_curve),
        TEST(every_base_field_has_a_curve_of_genus_two),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
