#include "algebra/curve/elliptic.h"
#include "algebra/curve/group.h"
#include "algebra/field/modulus.h"
#include "support.h"

static const int sizes[] = {2, 3, 4, 5, 9};

static void each_class_of_curve_is_found(gfg_ctx *ctx) {
    assert_int_equal(gfg_curve_classes(gfg_fq_get(ctx, 2)).len, 5);
    assert_int_equal(gfg_curve_classes(gfg_fq_get(ctx, 3)).len, 8);
    /* Waterhouse: over F_16, every odd trace up to 7, and 0, 4 and 8, with both signs. */
    assert_int_equal(gfg_curve_classes(gfg_fq_get(ctx, 16)).len, 13);
}

static void check_places(const gfg_curve *curve, int degree) {
    const gfg_places places =
        gfg_curve_places(curve, gfg_standard_modulus(curve->fq, degree), INT32_MAX);
    assert_int_equal(places.len, gfg_place_count(curve->fq, curve, degree));
    int odd = 0;
    for (int i = 0; i < places.len; i++) {
        const gfg_place sigma = gfg_place_sigma(curve, places.at[i]);
        assert_true(gfg_lies_on(curve, sigma));
        assert_true(i == 0 || !gfg_place_equal(curve, places.at[i - 1], places.at[i]));
        odd += !sigma.infinite;
    }
    if (gfg_elliptic_points(curve) == 2)
        assert_int_equal(odd, gfg_odd_place_count(curve, degree));
}

static void the_places_found_are_as_many_as_the_zeta_function_says(gfg_ctx *ctx) {
    for (int s = 0; s < GFG_LENGTH(sizes); s++) {
        const gfg_curves curves = gfg_curve_classes(gfg_fq_get(ctx, sizes[s]));
        for (int c = 0; c < curves.len; c++)
            for (int degree = 1; gfg_power(sizes[s], degree) <= 130; degree++)
                check_places(&curves.at[c], degree);
    }
}

static void the_group_order_kills_every_point(gfg_ctx *ctx) {
    for (int s = 0; s < GFG_LENGTH(sizes); s++) {
        gfg_fq *fq = gfg_fq_get(ctx, sizes[s]);
        const gfg_curves curves = gfg_curve_classes(fq);
        for (const gfg_curve *curve = curves.at; curve < curves.at + curves.len; curve++) {
            const gfg_places points =
                gfg_curve_places(curve, gfg_poly_monomial(fq, 1, 1), gfg_elliptic_points(curve));
            for (int i = 0; i < points.len; i++) {
                gfg_place sum = gfg_infinity(fq);
                for (int k = 0; k < gfg_elliptic_points(curve); k++)
                    sum = gfg_point_add(curve, sum, points.at[i]);
                assert_true(sum.infinite);
            }
        }
    }
}

/* By Riemann-Roch, L(D) has dimension deg D, and fills the local ring to any lower degree. */
static void expansions_have_full_rank_even_in_the_support_of_d(gfg_ctx *ctx) {
    enum { DEGREE = 9 };
    for (int s = 0; s < 3; s++) {
        gfg_fq *fq = gfg_fq_get(ctx, sizes[s]);
        const gfg_curves curves = gfg_curve_classes(fq);
        for (const gfg_curve *curve = curves.at; curve < curves.at + curves.len; curve++) {
            const gfg_places points =
                gfg_curve_places(curve, gfg_poly_monomial(fq, 1, 1), gfg_elliptic_points(curve));
            const gfg_space space = gfg_riemann_roch(
                curve, gfg_divisor_in_class(curve, DEGREE, points.at[points.len - 1]));
            assert_int_equal(space.basis.rows, DEGREE);
            for (int degree = 1; degree <= 2; degree++) {
                const gfg_places places =
                    gfg_curve_places(curve, gfg_standard_modulus(fq, degree), 12);
                for (int i = 0; i < places.len; i++)
                    assert_int_equal(rank_of(gfg_expand(&space, places.at[i], 8 / degree)), 8);
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(each_class_of_curve_is_found),
        TEST(the_places_found_are_as_many_as_the_zeta_function_says),
        TEST(the_group_order_kills_every_point),
        TEST(expansions_have_full_rank_even_in_the_support_of_d),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
