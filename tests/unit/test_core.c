/* Operations and bases against their definitions. */
#include <string.h>

#include "algebra/field/primitive.h"
#include "check/verify/verify.h"
#include "flow/workspace.h"
#include "hardware/rtl/testbench.h"
#include "output/manifest.h"
#include "output/verilog.h"
#include "spec/language/parse.h"
#include "spec/normal_basis.h"
#include "spec/vectors.h"
#include "support.h"

/* The powers of x + 1: a basis that gfgen does not ship. All else must follow from this alone. */
static gfg_mat translated_elements(const gfg_field *field) {
    return gfg_mat_powers(gfg_poly_numbered(field->fq, 1),
                          gfg_poly_numbered(field->fq, field->fq->q + 1), field->modulus, field->n);
}

static const gfg_basis_kind translated = {"translated", .elements = translated_elements};

/* What the core's own test bench prints for the Verilog. */
static const char *bench_says(const gfg_claim *claim, gfg_text verilog) {
    gfg_ctx *ctx = verilog.ctx;
    const gfg_workspace w = gfg_workspace_new(ctx, NULL);
    const gfg_spec spec = gfg_spec_of(&claim->core);
    gfg_workspace_put(&w, "m.v", verilog);
    gfg_workspace_put(&w, "m_tb.v",
                      gfg_testbench(&claim->face, gfg_vector_lines(&spec, 20, 1).at, true));
    const char *const commands[][8] = {
        {gfg_tool_path(ctx, GFG_IVERILOG), "-g2005", "-o", "bench", "m_tb.v", "m.v"},
        {gfg_tool_path(ctx, GFG_VVP), "-n", "bench"}};
    assert_int_equal(gfg_workspace_run(&w, commands[0], "log"), 0);
    gfg_workspace_run(&w, commands[1], "log");
    return gfg_workspace_get(&w, "log").at;
}

static void judge(gfg_ctx *ctx, void *argument) {
    gfg_verify(gfg_json_own(ctx, json_object()), argument);
}

static bool is_proved(const gfg_claim *claim, gfg_text verilog) {
    const gfg_workspace w = gfg_workspace_new(verilog.ctx, NULL);
    gfg_workspace_put(&w, "m.v", verilog);
    gfg_verification verification = gfg_verification_of(w.scratch, claim);
    return gfg_try(verilog.ctx, judge, &verification) == GFG_STATUS_OK;
}

static void a_product_in_a_new_basis_is_built_tested_and_proved(gfg_ctx *ctx) {
    static const char *const fields[] = {"2^11", "3^5", "4^3"};
    for (int i = 0; i < GFG_LENGTH(fields); i++) {
        gfg_request request = request_for(ctx, fields[i]);
        request.core.basis = gfg_basis_of(&translated, &request.core.field);
        request.shape.stages = i;
        request.core.field.msb = i == 1;
        request.core.protection.shares = i ? 1 : 2;
        const gfg_gate_design design = build_design(request);
        gfg_claim claim = design.base.claim;
        const gfg_text verilog = gfg_verilog(&design.base, 0, "gfgen");
        assert_true(computes(&design.netlist, &claim.core, 20));
        assert_non_null(strstr(bench_says(&claim, verilog), "PASS"));
        assert_true(is_proved(&claim, verilog));
        assert_string_equal(gfg_json_string(gfg_manifest(&design.base), "basis"), "translated");

        claim.core.basis = gfg_basis_of(&gfg_polynomial_basis, &claim.core.field);
        assert_non_null(strstr(bench_says(&claim, verilog), "FAIL"));
        assert_false(is_proved(&claim, verilog));
    }
}

static void make_basis(gfg_ctx *ctx, void *kind) {
    const gfg_field field = gfg_field_parse(ctx, "2^4", NULL);
    gfg_basis_of(kind, &field);
}

static void elements_that_break_their_definition_are_caught(gfg_ctx *ctx) {
    const gfg_basis_kind *const kinds[] = {&gfg_montgomery_basis, &gfg_tower_basis,
                                           &gfg_gaussian_basis};
    for (int i = 0; i < GFG_LENGTH(kinds); i++) {
        gfg_basis_kind kind = *kinds[i];
        assert_int_equal(gfg_try(ctx, make_basis, &kind), GFG_STATUS_OK);
        kind.elements = translated_elements;
        assert_int_equal(gfg_try(ctx, make_basis, &kind), GFG_STATUS_FAILED);
    }
}

static void gaussian_types_are_those_of_fips_186(gfg_ctx *ctx) {
    static const int types[][2] = {{7, 4},   {163, 4},  {233, 2}, {283, 6},
                                   {409, 4}, {571, 10}, {8, 0},   {128, 0}};
    for (int i = 0; i < GFG_LENGTH(types); i++)
        assert_int_equal(gfg_gaussian_type(&(gfg_field){gfg_fq_get(ctx, 2), .n = types[i][0]}),
                         types[i][1]);
}

/* A q-th power moves each coordinate down by one. */
static void every_field_has_a_normal_basis(gfg_ctx *ctx) {
    static const int sizes[] = {2, 3, 4, 5, 7, 8, 9, 13, 256};
    for (int s = 0; s < GFG_LENGTH(sizes); s++)
        for (int n = 1; n <= (sizes[s] < 6 ? 12 : 5); n++) {
            gfg_core core = request_for(ctx, gfg_format(ctx, "%d^%d", sizes[s], n)).core;
            core.basis = gfg_basis_of(gfg_basis_named("normal", &core.field), &core.field);
            core = gfg_core_with(core, gfg_one_term_of((gfg_preset){&gfg_frobenius, .power = 1}));
            const gfg_spec spec = gfg_spec_of(&core);
            gfg_random random = {3};
            for (int k = 0; k < 10; k++) {
                gfg_elt *values[GFG_PORTS];
                draw_vector(values, &spec, &core, k, &random);
                for (int i = 0; i < n; i++)
                    assert_int_equal(values[GFG_PORT_C][i], values[GFG_PORT_A][(i + 1) % n]);
            }
        }
}

static int order_of_x(gfg_poly m) {
    const gfg_poly x = gfg_poly_rem(gfg_poly_monomial(m.fq, 1, 1), m);
    const int size = gfg_power(m.fq->q, gfg_poly_degree(m));
    int order = 1;
    for (gfg_poly power = x; order < size && !(power.len == 1 && power.at[0] == 1); order++)
        power = gfg_poly_mulmod(power, x, m);
    return order;
}

static void the_primitive_modulus_is_the_first_in_which_x_has_full_order(gfg_ctx *ctx) {
    static const int cases[][2] = {{2, 1}, {2, 6}, {2, 8}, {3, 1}, {3, 4}, {4, 3}, {7, 2}, {9, 2}};
    for (int i = 0; i < GFG_LENGTH(cases); i++) {
        gfg_fq *fq = gfg_fq_get(ctx, cases[i][0]);
        const int size = gfg_power(fq->q, cases[i][1]);
        int number = size;
        while (order_of_x(gfg_poly_numbered(fq, number)) != size - 1)
            number++;
        assert_true(
            gfg_poly_equal(gfg_primitive_modulus(fq, cases[i][1]), gfg_poly_numbered(fq, number)));
    }
}

/* A proof trusts that an operation is linear, and depends only on the sum of the exponents. */
static bool keeps_its_promise(gfg_core core) {
    gfg_fq *fq = core.field.fq;
    const int n = core.field.n;
    const gfg_mat results = gfg_obligation_of(&core).results;
    const gfg_spec spec = gfg_spec_of(&core);
    gfg_random random = {5};
    bool kept = true;
    for (int k = 0; k < spec.corners + 30; k++) {
        gfg_elt *values[GFG_PORTS];
        draw_vector(values, &spec, &core, k, &random);
        gfg_poly product = gfg_poly_numbered(fq, 1);
        for (int port = 0; port <= core.preset->operation->has_b; port++) {
            const gfg_mat value = {fq, values[port], n, 1};
            product = gfg_poly_mul(product,
                                   gfg_mat_column(gfg_basis_change(core.basis.to_field, value), 0));
        }
        const gfg_mat column = gfg_mat_new(fq, results.cols, 1);
        gfg_mat_set_column(column, 0, product);
        kept &= !memcmp(gfg_mat_mul(results, column).at, values[GFG_PORT_C], (size_t)results.rows);
    }
    return kept;
}

/* c = a a b, in place of the product's own formula. */
static gfg_core with_a_square(gfg_core core) {
    gfg_formula *f = (gfg_formula *)gfg_core_with(core, *core.preset).formula;
    int *c = f->ports.at[2].values;
    *c = gfg_formula_add(f, (gfg_formula_value){GFG_VALUE_PRODUCT, *c, *f->ports.at[0].values,
                                                .length = core.field.n});
    core.formula = f;
    return core;
}

static void each_obligation_agrees_with_its_definition(gfg_ctx *ctx) {
    static const char *const fields[] = {"2^8", "2^4", "3^4", "4^3", "251^2"};
    for (int i = 0; i < GFG_LENGTH(fields); i++)
        for (const gfg_operation *const *operation = gfg_operations; *operation; operation++)
            for (const gfg_basis_kind *const *basis = gfg_bases; *basis; basis++) {
                gfg_core core = request_for(ctx, fields[i]).core;
                if (*operation == &gfg_square ||
                    (*basis == &gfg_tower_basis && core.field.fq->q != 2) ||
                    ((*operation)->is_unreduced && basis != gfg_bases))
                    continue;
                core.basis =
                    gfg_basis_of(gfg_basis_named((*basis)->name, &core.field), &core.field);
                static const uint8_t constant[16] = {1, [2] = 1};
                core = gfg_core_with(
                    core,
                    gfg_one_term_of((gfg_preset){
                        *operation, .power = -3 * (*operation == &gfg_frobenius),
                        *operation == &gfg_scale ? constant : NULL,
                        *operation == &gfg_convert
                            ? gfg_conversion_to(
                                  &core, gfg_basis_of(&gfg_montgomery_basis, &core.field), true)
                            : NULL}));
                /* Inversion is not linear, which is why it has proofs of its own. */
                assert_int_equal(keeps_its_promise(core), *operation != &gfg_invert);
            }
    assert_false(keeps_its_promise(with_a_square(request_for(ctx, "2^8").core)));
}

static void a_formula_alone_gives_the_ports_and_the_test_bench(gfg_ctx *ctx) {
    const gfg_core small = request_for(ctx, "251^1").core,
                   cores[] = {small, gfg_over_integers(&small)};
    for (int i = 0; i < 2 * GFG_LENGTH(cores); i++) {
        gfg_text text = gfg_text_new(ctx);
        gfg_print(&text, "hi = x + w * y; lo = x - w * y");
        const gfg_core core = gfg_core_of_formula(
            cores[i / 2], gfg_parse_formula(&cores[i / 2], text, "the formula", NULL));
        const gfg_claim claim = gfg_claim_of("m", &core, &(gfg_shape){0}, (gfg_outcome){0});
        gfg_text verilog = gfg_text_new(ctx);
        gfg_print(&verilog,
                  "module m(input [7:0] x, y, w, output [7:0] hi, lo);\n"
                  "assign hi = (x + w * y) %% 251, lo = (x + %d * w * y) %% 251;\nendmodule\n",
                  250 - i % 2);
        assert_non_null(strstr(bench_says(&claim, verilog), i % 2 ? "FAIL" : "PASS"));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_product_in_a_new_basis_is_built_tested_and_proved),
        TEST(elements_that_break_their_definition_are_caught),
        TEST(gaussian_types_are_those_of_fips_186),
        TEST(every_field_has_a_normal_basis),
        TEST(the_primitive_modulus_is_the_first_in_which_x_has_full_order),
        TEST(each_obligation_agrees_with_its_definition),
        TEST(a_formula_alone_gives_the_ports_and_the_test_bench),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
