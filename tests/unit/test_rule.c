#include "algebra/field/modulus.h"
#include "gates/plan/rule_plan.h"
#include "gates/plan/rule_search.h"
#include "gates/plan/stored.h"
#include "gates/scheme/rule.h"
#include "support.h"

/* Checks every pair of basis elements. */
static bool is_right(gfg_rule rule, gfg_poly modulus) {
    gfg_fq *fq = modulus.fq;
    const int n = rule.forms.cols;
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++) {
            gfg_elt *sum = GFG_NEW(fq->ctx, gfg_elt, n);
            for (int k = 0; k < rule.forms.rows; k++)
                gfg_axpy(fq, sum, fq->mul[gfg_row(rule.forms, k)[i]][gfg_row(rule.forms, k)[j]],
                         gfg_row(rule.duals, k), n);
            if (!gfg_poly_equal(gfg_poly_from(fq, sum, n),
                                gfg_poly_rem(gfg_poly_monomial(fq, 1, i + j), modulus)))
                return false;
        }
    return true;
}

static int proved_rank(gfg_ctx *ctx, int q, int degree, int multiplicity, bool paper) {
    gfg_fq *fq = gfg_fq_get(ctx, q);
    const gfg_polys primes = gfg_irreducibles(fq, degree, 3);
    const int rank = gfg_rule_rank(fq, degree, multiplicity, paper);
    for (int i = 0; i < primes.len; i++) {
        const gfg_algebra algebra = {primes.at[i], multiplicity};
        const gfg_rule rule = gfg_rule_for(algebra, paper);
        assert_true(is_right(rule, gfg_algebra_modulus(algebra)));
        assert_int_equal(rule.forms.rows, rank);
    }
    return rank;
}

static void ranks_are_the_known_ones(gfg_ctx *ctx) {
    static const struct {
        int q;
        bool truncated, paper;
        int ranks[13];
    } rows[] = {
        {2, false, false, {1, 3, 6, 9, 13, 15, 22, 24, 30, 33, 39, 42}},
        {3, false, false, {1, 3, 6, 9, 11, 15, 19, 21, 26, 27}},
        {4, false, false, {1, 3, 5, 8, 11, 14, 17, 20}},
        {2, true, false, {1, 3, 5, 8, 11, 14, 18}},
        {3, true, false, {1, 3, 5, 8, 10, 14}},
        {4, true, false, {1, 3, 5, 7}},
        {2, false, true, {1, 3, 6, 9, 13, 15, 22, 24, 30, 33}},
        {3, false, true, {1, 3, 6, 9, 12, 15, 19, 21}},
        {2, true, true, {1, 3, 5, 8, 11, 15, 19, 24}},
        {3, true, true, {1, 3, 5, 8, 11, 15, 19, 24}},
    };
    for (int r = 0; r < GFG_LENGTH(rows); r++)
        for (int size = 1; rows[r].ranks[size - 1]; size++)
            assert_int_equal(proved_rank(ctx, rows[r].q, rows[r].truncated ? 1 : size,
                                         rows[r].truncated ? size : 1, rows[r].paper),
                             rows[r].ranks[size - 1]);
}

/* These recurse into the line or a curve, with a thickened Q. */
static void large_and_thick_algebras_beat_the_product_of_their_ranks(gfg_ctx *ctx) {
    static const int cases[][3] = {{2, 3, 3}, {2, 5, 2}, {2, 1, 14}, {3, 3, 3},
                                   {3, 1, 9}, {4, 1, 8}, {5, 2, 3},  {17, 2, 2}};
    for (int i = 0; i < GFG_LENGTH(cases); i++) {
        const int q = cases[i][0], d = cases[i][1], u = cases[i][2];
        assert_in_range(proved_rank(ctx, q, d, u, false), 2 * d * u - 1,
                        proved_rank(ctx, q, d, 1, false) * (u + u * u / 4));
    }
    assert_int_equal(proved_rank(ctx, 2, 3, 2, false), 16);
    assert_int_equal(proved_rank(ctx, 3, 2, 2, false), 8);
    assert_in_range(proved_rank(ctx, 2, 13, 1, false), 25, 48);
}

static void each_stored_entry_multiplies_and_needs_every_form(gfg_ctx *ctx) {
    for (int i = 0; i < gfg_stored_count; i++) {
        const gfg_stored *stored = &gfg_stored_rules[i];
        gfg_fq *fq = gfg_fq_get(ctx, stored->q);
        const gfg_poly modulus =
            gfg_poly_pow(gfg_standard_modulus(fq, stored->degree), stored->multiplicity);
        const gfg_mat forms = gfg_stored_forms(fq, stored);
        gfg_rule rule;
        assert_true(gfg_rule_complete(&rule, forms, modulus));
        assert_true(is_right(rule, modulus));
        rule.duals.at[0] = fq->add[rule.duals.at[0]][1];
        assert_false(is_right(rule, modulus));
        assert_false(gfg_rule_complete(&rule, gfg_mat_rows(forms, 1, forms.rows - 1), modulus));
    }
}

static void the_search_finds_a_stored_entry_and_not_an_impossible_one(gfg_ctx *ctx) {
    const gfg_poly modulus = gfg_poly_monomial(gfg_fq_get(ctx, 4), 1, 4);
    const int *forms = gfg_search_rule(modulus, 7, 10000);
    assert_non_null(forms);
    assert_memory_equal(forms, gfg_stored_find(4, 1, 4)->forms, 7 * sizeof(int));
    assert_null(gfg_search_rule(modulus, 6, 200));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(ranks_are_the_known_ones),
        TEST(large_and_thick_algebras_beat_the_product_of_their_ranks),
        TEST(each_stored_entry_multiplies_and_needs_every_form),
        TEST(the_search_finds_a_stored_entry_and_not_an_impossible_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
