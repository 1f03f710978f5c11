#include "algebra/field/logarithms.h"
#include "algebra/field/modulus.h"
#include "algebra/field/roots.h"
#include "spec/vectors.h"
#include "support.h"

static void standard_moduli_are_those_of_the_standards(gfg_ctx *ctx) {
    static const char *const known[][2] = {
        {"2^8", "x^8 + x^4 + x^3 + x + 1"},
        {"2^128", "x^128 + x^7 + x^2 + x + 1"},
        {"2^163", "x^163 + x^7 + x^6 + x^3 + 1"},
        {"2^233", "x^233 + x^74 + 1"},
        {"2^283", "x^283 + x^12 + x^7 + x^5 + 1"},
        {"2^409", "x^409 + x^87 + 1"},
        {"2^571", "x^571 + x^10 + x^5 + x^2 + 1"},
        {"3^97", "x^97 + x^12 + 2"},
        /* Not a standard, but fixed by the rule that cuts a hopeless family short. */
        {"256^32", "x^32 + x^3 + x + 110"},
    };
    for (int i = 0; i < GFG_LENGTH(known); i++)
        assert_string_equal(gfg_poly_text(gfg_field_parse(ctx, known[i][0], NULL).modulus, 'x'),
                            known[i][1]);
}

/* The search skips candidates by symmetry and by Swan's theorem. A plain scan must agree. */
static void the_standard_modulus_is_the_first_of_lowest_weight(gfg_ctx *ctx) {
    static const int sizes[] = {2, 3, 4, 5, 7, 8, 9, 16};
    for (int i = 0; i < GFG_LENGTH(sizes); i++)
        for (int n = 1; gfg_power(sizes[i], n) <= 7000; n++) {
            gfg_fq *fq = gfg_fq_get(ctx, sizes[i]);
            const gfg_polys all = gfg_irreducibles(fq, n, INT32_MAX);
            gfg_poly best = all.at[0];
            for (int k = 1; k < all.len; k++)
                if (gfg_weight(all.at[k].at, n) < gfg_weight(best.at, n))
                    best = all.at[k];
            assert_string_equal(gfg_poly_text(gfg_standard_modulus(fq, n), 'x'),
                                gfg_poly_text(best, 'x'));
        }
}

static void every_base_field_agrees_with_the_reference(gfg_ctx *ctx) {
    int fields = 0;
    for (int q = 2; q <= GFG_MAX_Q; q++) {
        if (!gfg_characteristic(q))
            continue;
        fields++;
        const gfg_field field =
            gfg_field_parse(ctx, gfg_format(ctx, "%d^%d", q, q <= 16 ? 11 : 2), NULL);
        const gfg_core core = gfg_plain_core(field);
        const gfg_spec spec = gfg_spec_of(&core);
        gfg_random random = {3};
        for (int i = 0; i < spec.corners + 8; i++) {
            gfg_elt *values[GFG_PORTS];
            draw_vector(values, &spec, &core, i, &random);
            const gfg_poly a = gfg_poly_from(field.fq, values[GFG_PORT_A], field.n),
                           b = gfg_poly_from(field.fq, values[GFG_PORT_B], field.n);
            const gfg_poly c = gfg_poly_from(field.fq, values[GFG_PORT_C], field.n);
            assert_true(gfg_poly_equal(gfg_poly_mulmod(a, b, field.modulus), c));
            if (b.len)
                assert_true(gfg_poly_equal(
                    gfg_poly_mulmod(c, gfg_poly_invmod(b, field.modulus), field.modulus), a));
            assert_memory_equal(gfg_values_parse(&field, "",
                                                 gfg_element_hex(&field, values[GFG_PORT_A]), 1,
                                                 field.n),
                                values[GFG_PORT_A], (size_t)field.n);
        }
    }
    assert_int_equal(fields, 70);
}

static void solutions_and_kernels_satisfy_their_equations(gfg_ctx *ctx) {
    static const int sizes[] = {2, 3, 4, 9, 251, 256};
    gfg_random random = {5};
    for (int trial = 0; trial < 120; trial++) {
        gfg_fq *fq = gfg_fq_get(ctx, sizes[trial % GFG_LENGTH(sizes)]);
        const int rows = 1 + gfg_random_below(&random, 9), cols = 1 + gfg_random_below(&random, 9);
        const gfg_mat a = gfg_mat_new(fq, rows, cols);
        for (int i = 0; i < rows * cols; i++)
            a.at[i] = (gfg_elt)gfg_random_below(&random, fq->q);
        const gfg_mat kernel = gfg_mat_kernel(a), identity = gfg_mat_identity(fq, rows);
        assert_int_equal(rank_of(kernel) + rank_of(a), cols);
        assert_true(gfg_mat_equal(gfg_mat_mul(a, kernel), gfg_mat_new(fq, rows, kernel.cols)));
        gfg_mat x;
        const bool solved = gfg_mat_solve(&x, a, identity);
        assert_int_equal(solved, rank_of(a) == rows);
        assert_true(!solved || gfg_mat_equal(gfg_mat_mul(a, x), identity));
    }
}

/* Lengths and offsets on both sides of a vector register's. */
static void rows_are_added_as_the_tables_say(gfg_ctx *ctx) {
    enum { ROOM = 140 };
    gfg_random random = {6};
    for (int q = 2; q <= GFG_MAX_Q; q++)
        for (int trial = 0; trial < 40 && gfg_characteristic(q); trial++) {
            const gfg_fq *fq = gfg_fq_get(ctx, q);
            const int first = gfg_random_below(&random, 33), len = gfg_random_below(&random, 100);
            const gfg_elt k = (gfg_elt)(trial % 4 ? gfg_random_below(&random, q) : q - 1);
            gfg_elt x[ROOM], y[ROOM], expected[ROOM];
            for (int i = 0; i < ROOM; i++) {
                x[i] = (gfg_elt)gfg_random_below(&random, q);
                y[i] = (gfg_elt)gfg_random_below(&random, q);
                expected[i] =
                    i < first || i >= first + len ? y[i] : fq->add[y[i]][fq->mul[k][x[i]]];
            }
            gfg_axpy(fq, y + first, k, x + first, len);
            assert_memory_equal(y, expected, ROOM);
        }
}

static void a_gcd_is_the_common_factor(gfg_ctx *ctx) {
    static const int sizes[] = {2, 3, 4, 9, 16};
    gfg_random random = {8};
    for (int trial = 0; trial < 100; trial++) {
        gfg_fq *fq = gfg_fq_get(ctx, sizes[trial % GFG_LENGTH(sizes)]);
        const gfg_poly prime = gfg_standard_modulus(fq, 2 + trial % 19),
                       common = gfg_poly_add(gfg_poly_monomial(fq, 1, prime.len),
                                             gfg_poly_random(&random, prime)),
                       other = gfg_poly_random(&random, prime);
        const gfg_poly a = gfg_poly_mul(common, other), m = gfg_poly_mul(common, prime);
        assert_true(gfg_poly_equal(gfg_poly_gcd(a, m), other.len ? common : m));
        assert_true(gfg_poly_equal(gfg_poly_gcd(m, a), other.len ? common : m));
        assert_int_equal(gfg_poly_invmod(a, m).len, 0);
    }
}

static void coefficients_of_an_extension_are_numbers_or_powers_of_a(gfg_ctx *ctx) {
    static const char *const spellings[] = {"x^2 + x + 2", "x^2 + x + a", "a*t^2 + a t + a^2",
                                            "(a+1)x^2 + 3x + 1", "0x16"};
    for (int i = 0; i < GFG_LENGTH(spellings); i++)
        assert_string_equal(gfg_poly_text(gfg_field_parse(ctx, "4^2", spellings[i]).modulus, 'x'),
                            "x^2 + x + 2");
}

/* (y - r_0) ... (y - r_(k-1)) with a repeated root. */
static void the_roots_of_a_product_are_its_factors(gfg_ctx *ctx) {
    static const int cases[][2] = {{2, 1}, {2, 7}, {2, 70}, {3, 2}, {3, 23}, {4, 9}, {25, 5}};
    gfg_random random = {14};
    for (int c = 0; c < GFG_LENGTH(cases); c++) {
        gfg_fq *fq = gfg_fq_get(ctx, cases[c][0]);
        const gfg_poly prime = gfg_standard_modulus(fq, cases[c][1]), zero = {.fq = fq};
        gfg_polys f = {0}, roots = {0};
        GFG_PUSH(ctx, f, gfg_poly_monomial(fq, 1, 0));
        for (int k = 0; k < 5; k++) {
            const gfg_poly root = k == 2 ? roots.at[0] : gfg_poly_random(&random, prime);
            bool is_new = true;
            for (int i = 0; i < roots.len; i++)
                is_new &= !gfg_poly_equal(roots.at[i], root);
            if (is_new)
                GFG_PUSH(ctx, roots, root);
            GFG_PUSH(ctx, f, zero);
            for (int j = f.len - 1; j >= 0; j--)
                f.at[j] = gfg_poly_sub(j ? f.at[j - 1] : zero,
                                       gfg_poly_rem(gfg_poly_mul(f.at[j], root), prime));
            const gfg_polys found = gfg_find_roots(f, prime);
            assert_int_equal(found.len, roots.len);
            int matches = 0;
            for (int i = 0; i < found.len * roots.len; i++)
                matches += gfg_poly_equal(found.at[i / roots.len], roots.at[i % roots.len]);
            assert_int_equal(matches, roots.len);
        }
    }
}

static void logarithms_form_a_field_above_the_base(gfg_ctx *ctx) {
    static const int cases[][2] = {{2, 1}, {2, 6}, {3, 3}, {4, 3}, {9, 2}};
    for (int c = 0; c < GFG_LENGTH(cases); c++) {
        gfg_fq *fq = gfg_fq_get(ctx, cases[c][0]);
        const gfg_logarithms *f = gfg_logarithms_of(fq, cases[c][1]);
        assert_int_equal(f->zero + 1, gfg_power(fq->q, cases[c][1]));
        for (int a = 0; a <= f->zero; a++)
            for (int b = 0; b <= f->zero; b++) {
                const int sum = gfg_log_add(f, a, b), third = (a * 7 + b) % (f->zero + 1);
                assert_int_equal(gfg_log_add(f, sum, third),
                                 gfg_log_add(f, a, gfg_log_add(f, b, third)));
                if (a >= fq->q || b >= fq->q)
                    continue;
                assert_int_equal(gfg_log_add(f, f->of_base[a], f->of_base[b]),
                                 f->of_base[fq->add[a][b]]);
                assert_int_equal(gfg_log_mul(f, f->of_base[a], f->of_base[b]),
                                 f->of_base[fq->mul[a][b]]);
            }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(standard_moduli_are_those_of_the_standards),
        TEST(the_standard_modulus_is_the_first_of_lowest_weight),
        TEST(every_base_field_agrees_with_the_reference),
        TEST(solutions_and_kernels_satisfy_their_equations),
        TEST(rows_are_added_as_the_tables_say),
        TEST(a_gcd_is_the_common_factor),
        TEST(the_roots_of_a_product_are_its_factors),
        TEST(logarithms_form_a_field_above_the_base),
        TEST(coefficients_of_an_extension_are_numbers_or_powers_of_a),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
