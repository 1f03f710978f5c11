/* Operations and a basis that gfgen does not ship. Each is defined here as a shipped one would be,
 * and all else must follow from that alone. */
#include <string.h>

#include "core/vectors.h"
#include "emit/manifest.h"
#include "emit/testbench.h"
#include "emit/verilog.h"
#include "flow/verify.h"
#include "flow/workspace.h"
#include "support.h"

/* c = x a b, as in a Montgomery product. */

static gfg_shape one_element(const gfg_core *core, gfg_port port) {
    (void)port;
    return (gfg_shape){1, core->field.n};
}

static void compute_shifted(gfg_elt *c, const gfg_core *core, const gfg_reference *reference,
                            const gfg_elt *const operands[GFG_OPERANDS]) {
    gfg_elt *x = GFG_NEW(core->field.fq->ctx, gfg_elt, core->field.n);
    x[1] = 1;
    gfg_reference_mul(c, reference, operands[GFG_PORT_A], operands[GFG_PORT_B]);
    gfg_reference_mul(c, reference, c, x);
}

static void one_product(gfg_summands *out, const gfg_core *core) {
    GFG_PUSH(core->field.fq->ctx, *out, (gfg_summand){0, 0, 0});
}

static const gfg_operation shifted = {"shift", "c = x a b", one_element, compute_shifted,
                                      one_product};

/* c = a^q, with no port b. */

static gfg_shape without_b(const gfg_core *core, gfg_port port) {
    return (gfg_shape){port != GFG_PORT_B, core->field.n};
}

static void compute_power(gfg_elt *c, const gfg_core *core, const gfg_reference *reference,
                          const gfg_elt *const operands[GFG_OPERANDS]) {
    memcpy(c, operands[GFG_PORT_A], (size_t)core->field.n);
    for (int i = 1; i < core->field.fq->q; i++)
        gfg_reference_mul(c, reference, c, operands[GFG_PORT_A]);
}

static void only_a(gfg_summands *out, const gfg_core *core) {
    GFG_PUSH(core->field.fq->ctx, *out, (gfg_summand){0, GFG_ABSENT, 0});
}

static const gfg_operation power = {"raise", "c = a^q", without_b, compute_power, only_a};

/* c = a0 b0 + a1 b1 + b2, on ports of three widths. */

static gfg_shape uneven(const gfg_core *core, gfg_port port) {
    return (gfg_shape){port == GFG_PORT_A ? 2 : port == GFG_PORT_B ? 3 : 1, core->field.n};
}

static void compute_dot(gfg_elt *c, const gfg_core *core, const gfg_reference *reference,
                        const gfg_elt *const operands[GFG_OPERANDS]) {
    const ptrdiff_t n = core->field.n;
    gfg_elt *product = GFG_NEW(core->field.fq->ctx, gfg_elt, n);
    memcpy(c, operands[GFG_PORT_B] + 2 * n, (size_t)n);
    for (int k = 0; k < 2; k++) {
        gfg_reference_mul(product, reference, operands[GFG_PORT_A] + k * n,
                          operands[GFG_PORT_B] + k * n);
        gfg_axpy(core->field.fq, c, 1, product, core->field.n);
    }
}

static void three_terms(gfg_summands *out, const gfg_core *core) {
    for (int k = 0; k < 3; k++)
        GFG_PUSH(core->field.fq->ctx, *out, (gfg_summand){k < 2 ? k : GFG_ABSENT, k, 0});
}

static const gfg_operation dot = {"add up", "c = a0 b0 + a1 b1 + b2", uneven, compute_dot,
                                  three_terms};

/* The powers of x + 1. */
static gfg_mat translated_elements(const gfg_field *field) {
    return gfg_mat_powers(gfg_poly_numbered(field->fq, 1),
                          gfg_poly_numbered(field->fq, field->fq->q + 1), field->modulus, field->n);
}

static const gfg_basis_kind translated = {"translated", translated_elements};

static gfg_core core_of(gfg_ctx *ctx, const char *field, const gfg_operation *operation,
                        const gfg_basis_kind *basis) {
    gfg_core core = request_for(ctx, field).core;
    core.operation = operation;
    core.basis = gfg_basis_of(basis, &core.field);
    return core;
}

/* What the core's own test bench prints for the Verilog. */
static const char *bench_says(const gfg_core *core, gfg_text verilog) {
    gfg_ctx *ctx = verilog.ctx;
    const gfg_workspace w = gfg_workspace_new(ctx, NULL);
    gfg_workspace_put(&w, "m.v", verilog);
    gfg_workspace_put(&w, "m_tb.v", gfg_testbench(core, true));
    gfg_workspace_put(&w, "vectors", gfg_vector_file(core, 20, 1));
    const char *const commands[][8] = {
        {gfg_tool_path(ctx, GFG_IVERILOG), "-g2005", "-o", "bench", "m_tb.v", "m.v"},
        {gfg_tool_path(ctx, GFG_VVP), "-n", "bench", "+vectors=vectors"}};
    assert_int_equal(gfg_workspace_run(&w, commands[0], "log"), 0);
    gfg_workspace_run(&w, commands[1], "log");
    return gfg_workspace_get(&w, "log").at;
}

static void judge(gfg_ctx *ctx, void *argument) {
    gfg_verify(gfg_json_own(ctx, json_object()), argument);
}

static bool is_proved(const gfg_core *core, gfg_text verilog) {
    const gfg_workspace w = gfg_workspace_new(verilog.ctx, NULL);
    gfg_workspace_put(&w, "m.v", verilog);
    gfg_verification verification = gfg_verification_of(w.scratch, core);
    return gfg_try(verilog.ctx, judge, &verification) == GFG_STATUS_OK;
}

static void a_new_product_in_a_new_basis_is_built_tested_and_proved(gfg_ctx *ctx) {
    static const char *const fields[] = {"2^11", "3^5", "4^4"};
    for (int i = 0; i < GFG_LENGTH(fields); i++) {
        gfg_request request = {.core = core_of(ctx, fields[i], &shifted, &translated)};
        request.core.timing = gfg_timing_of(i);
        request.core.field.msb = i == 1;
        request.core.protection.shares = i ? 1 : 2;
        const gfg_design design = build_design(request);
        gfg_core core = design.request.core;
        const gfg_text verilog = gfg_verilog(&design, "gfgen");
        assert_true(computes(&design.netlist, &core, 20));
        assert_non_null(strstr(bench_says(&core, verilog), "PASS"));
        assert_true(is_proved(&core, verilog));
        assert_string_equal(gfg_json_string(gfg_manifest(&design), "operation"), "shift");
        assert_string_equal(gfg_json_string(gfg_manifest(&design), "basis"), "translated");

        core.basis = gfg_basis_of(gfg_bases[0], &core.field);
        assert_non_null(strstr(bench_says(&core, verilog), "FAIL"));
        assert_false(is_proved(&core, verilog));
        core = design.request.core;
        core.operation = gfg_operations[0];
        assert_false(is_proved(&core, verilog));
    }
}

/* In GF(4), which is GF(2)[x] / (x^2 + x + 1). */
static void check_by_hand(gfg_ctx *ctx, const gfg_operation *operation, const char *ports,
                          const char *result) {
    const gfg_core core = core_of(ctx, "2^2", operation, gfg_bases[0]);
    for (int damaged = 0; damaged < 2; damaged++) {
        gfg_text verilog = gfg_text_new(ctx);
        gfg_print(&verilog,
                  "module m (%s, output wire [1:0] c);\n"
                  "function [1:0] mul(input [1:0] x, input [1:0] y);\n"
                  "mul = {x[0] & y[1] ^ x[1] & y[0] ^ x[1] & y[1], x[0] & y[0] ^ x[1] & y[1]};\n"
                  "endfunction\nassign c = %s%s;\nendmodule\n",
                  ports, result, damaged ? " ^ {1'b0, a[1]}" : "");
        assert_non_null(strstr(bench_says(&core, verilog), damaged ? "FAIL" : "PASS"));
        assert_int_equal(is_proved(&core, verilog), !damaged);
    }
}

static void other_ports_get_their_bench_and_their_proof(gfg_ctx *ctx) {
    check_by_hand(ctx, &power, "input wire [1:0] a", "{a[1], a[1] ^ a[0]}");
    check_by_hand(ctx, &dot, "input wire [3:0] a, input wire [5:0] b",
                  "mul(a[1:0], b[1:0]) ^ mul(a[3:2], b[3:2]) ^ b[5:4]");
}

/* The result that the obligation gives, on operands in the polynomial basis. */
static gfg_elt *promised(const gfg_obligation *o, const gfg_vectors *v) {
    gfg_fq *fq = v->core->field.fq;
    const int n = v->core->field.n;
    gfg_elt *c = GFG_NEW(fq->ctx, gfg_elt, gfg_layout_size(gfg_layout_of(v->core, GFG_PORT_C)));
    for (int s = 0; s < o->summands.len; s++) {
        const gfg_summand summand = o->summands.at[s];
        const int values[GFG_OPERANDS] = {summand.a, summand.b};
        gfg_poly product = gfg_poly_numbered(fq, 1);
        for (int port = 0; port < GFG_OPERANDS; port++)
            if (values[port] != GFG_ABSENT)
                product = gfg_poly_mul(
                    product, gfg_poly_from(fq, v->values[port] + (ptrdiff_t)values[port] * n, n));
        const gfg_mat columns = gfg_mat_transpose(o->maps[gfg_summand_reads(summand)]);
        for (int i = 0; i < product.len; i++)
            gfg_axpy(fq, c + (ptrdiff_t)summand.c * n, product.at[i], gfg_row(columns, i), n);
    }
    return c;
}

/* An operation states its summands, and a proof trusts that. This holds each to its definition. */
static bool keeps_its_promise(gfg_ctx *ctx, const gfg_operation *operation) {
    static const char *const fields[] = {"2^9", "3^4", "4^3", "251^2"};
    bool kept = true;
    for (int i = 0; i < GFG_LENGTH(fields); i++) {
        const gfg_core core = core_of(ctx, fields[i], operation, gfg_bases[0]);
        const gfg_obligation obligation = gfg_obligation_of(&core);
        gfg_vectors v = gfg_vectors_new(&core, 5);
        for (int trial = 0; trial < gfg_corner_count(&core) + 30; trial++) {
            gfg_vectors_next(&v);
            kept &= !memcmp(promised(&obligation, &v), v.values[GFG_PORT_C], (size_t)core.field.n);
        }
    }
    return kept;
}

static void each_obligation_agrees_with_its_definition(gfg_ctx *ctx) {
    for (const gfg_operation *const *row = gfg_operations; *row; row++)
        assert_true(keeps_its_promise(ctx, *row));
    assert_true(keeps_its_promise(ctx, &shifted) && keeps_its_promise(ctx, &power) &&
                keeps_its_promise(ctx, &dot));
    gfg_operation misstated = dot;
    misstated.summands = one_product;
    assert_false(keeps_its_promise(ctx, &misstated));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_new_product_in_a_new_basis_is_built_tested_and_proved),
        TEST(other_ports_get_their_bench_and_their_proof),
        TEST(each_obligation_agrees_with_its_definition),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
