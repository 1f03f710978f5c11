/* Each form's check passes what a pass makes, and fails once that is damaged. */
#include <string.h>

#include "check/circuit/flatten.h"
#include "check/proof/program.h"
#include "check/proof/protocol.h"
#include "gates/linear/pool.h"
#include "hardware/graph/control.h"
#include "paths/gates/complete.h"
#include "paths/gates/inverter.h"
#include "paths/gates/modules.h"
#include "support.h"

static bool fails(gfg_ctx *ctx, void (*check)(gfg_ctx *, void *), void *form) {
    const bool failed = gfg_try(ctx, check, form) == GFG_STATUS_FAILED;
    assert_true(!failed || strstr(gfg_scope_of(ctx)->message, "internal error"));
    return failed;
}

/* The check passes, and then fails while `place` has another value. */
#define EXPECT_FAULT(check, form, place, value)  \
    do {                                         \
        const __typeof__(place) saved = (place); \
        assert_false(fails(ctx, check, form));   \
        (place) = (value);                       \
        assert_true(fails(ctx, check, form));    \
        (place) = saved;                         \
    } while (0)

static void chain_check(gfg_ctx *ctx, void *chain) {
    (void)ctx;
    gfg_chain_check(*(gfg_chain *)chain);
}

static void sums_check(gfg_ctx *ctx, void *sums) {
    (void)ctx;
    gfg_sums_check(sums);
}

static void pool_check(gfg_ctx *ctx, void *pool) {
    gfg_pool_check(ctx, pool);
}

static void netlist_check(gfg_ctx *ctx, void *net) {
    (void)ctx;
    gfg_netlist_check(net);
}

static void program_check(gfg_ctx *ctx, void *program) {
    gfg_program_check(ctx, program);
}

static void module_check(gfg_ctx *ctx, void *module) {
    (void)ctx;
    gfg_module_check(module);
}

static void circuit_check(gfg_ctx *ctx, void *circuit) {
    (void)ctx;
    gfg_circuit_check(circuit);
}

static void proof_of(gfg_ctx *ctx, void *argument) {
    (void)ctx;
    gfg_prove_design(argument);
}

static void the_linear_forms_are_checked(gfg_ctx *ctx) {
    gfg_pool pool = gfg_pool_new(ctx, 4);
    int top = gfg_pool_derive(&pool, 15, &(gfg_random){1});
    EXPECT_FAULT(pool_check, &pool, pool.nodes[top].mask, 7);
    gfg_chain chain =
        gfg_pool_chain(gfg_fq_get(ctx, 2), &pool, (gfg_ints){&top, 1, 0}, GFG_STEP_LOCAL);
    EXPECT_FAULT(chain_check, &chain, chain.at[1].cols, chain.at[1].cols + 1);
    EXPECT_FAULT(chain_check, &chain, chain.at[0].terms.at[0].index, 4);
    gfg_sums sums = gfg_sums_new(chain.at[0].fq, 2, 4);
    gfg_sums_add_chain(&sums, chain, (gfg_term[]){{0, 1}, {1, 1}, {2, 1}, {3, 1}});
    EXPECT_FAULT(sums_check, &sums, sums.nodes.at[4].terms.at[0].index, 4);
    EXPECT_FAULT(sums_check, &sums, sums.outputs.at[0].index, sums.nodes.len);
}

static void a_netlist_and_its_program_are_checked(gfg_ctx *ctx) {
    gfg_request request = request_for(ctx, "2^7");
    request.shape.stages = 3;
    gfg_netlist net = build_design(request).netlist;
    assert_int_equal(gfg_netlist_check(&net), 3);
    for (int v = gfg_first_gate(&net); v < net.nodes.len; v++) {
        gfg_node *node = &net.nodes.at[v];
        EXPECT_FAULT(netlist_check, &net, node->x.index, v);
        if (node->op == GFG_REGISTER)
            EXPECT_FAULT(netlist_check, &net, node->op, GFG_SCALE);
    }
    EXPECT_FAULT(netlist_check, &net, net.b_cycle, 1);
    EXPECT_FAULT(netlist_check, &net, net.lut, 1);
    gfg_program program = gfg_compile(&net, gfg_reach_of(&net), (gfg_ints){0});
    const gfg_code *code = &program.code[GFG_BOTH_SIDES];
    EXPECT_FAULT(program_check, &program, code->instructions.at[0].slot, code->addends.at[0].slot);
}

static void a_module_and_its_gates_are_checked(gfg_ctx *ctx) {
    gfg_request request = request_for(ctx, "2^5");
    request.shape.digit = 2;
    const gfg_gate_design design = build_design(request);
    gfg_module *top = gfg_top_module(&design), *shell = top->children.at[0].module;
    EXPECT_FAULT(module_check, top, top->children.len, 1);
    EXPECT_FAULT(module_check, top, gfg_named(top, "c")->in[0], gfg_named(top, "a"));
    EXPECT_FAULT(module_check, top, top->children.at[1].pins[1], gfg_named(top, "b"));
    EXPECT_FAULT(module_check, shell, gfg_named(shell, "sum")->in[0], NULL);
    gfg_circuit *circuit =
        gfg_simplify(gfg_flatten(top, (gfg_names){0}), &(gfg_conditions){0}, false);
    int g = circuit->gates.len - 1;
    while (!gfg_gate_inputs(&circuit->gates.at[g]))
        g--;
    EXPECT_FAULT(circuit_check, circuit, circuit->gates.at[g].in[0], 2 * g);
}

/* Each control keeps its own protocol, and no other. */
static void the_protocols_are_told_apart(gfg_ctx *ctx) {
    const gfg_timing timings[] = {
        {&gfg_stream, 3, .interval = 1}, {&gfg_stream, 4, .interval = 1},
        {&gfg_stream, 4, .interval = 3}, {&gfg_stream, 5, .interval = 4},
        {&gfg_stream, 4, 4, .wait = 3},  {&gfg_stream, 4, 3, .reset = GFG_ASYNC_HIGH}};
    for (int built = 0; built < GFG_LENGTH(timings); built++) {
        const gfg_circuit *control =
            gfg_simplify(gfg_flatten(gfg_control_module(ctx, "m", &timings[built]), (gfg_names){0}),
                         &(gfg_conditions){0}, false);
        const gfg_signal enable = gfg_port_signals(control, "advance").at[0];
        for (int claimed = 0; claimed < GFG_LENGTH(timings); claimed++)
            assert_int_equal(!gfg_check_protocol(control, &timings[claimed], enable).wire,
                             built == claimed);
    }
}

static void generate_refuses_a_design_that_breaks_its_claim(gfg_ctx *ctx) {
    const gfg_shape shapes[] = {{.stages = 2}, {.digit = 2}, {.digit = 2, .holds = true}};
    for (int i = 0; i < GFG_LENGTH(shapes); i++) {
        gfg_request request = request_for(ctx, i == 1 ? "3^5" : "2^5");
        request.shape = shapes[i];
        gfg_gate_design design = build_design(request);
        EXPECT_FAULT(proof_of, &design, design.netlist.outputs.at[0], design.netlist.outputs.at[1]);
    }
    gfg_request request = request_for(ctx, "2^33");
    request.core =
        gfg_core_with(request.core, gfg_one_term_of((gfg_preset){.operation = &gfg_invert}));
    request.construction = &gfg_karatsuba;
    gfg_gate_design design = build_design(request);
    gfg_core *map = &design.base.claim.parts.at[GFG_SHORT_MAP].core;
    EXPECT_FAULT(proof_of, &design, *map,
                 gfg_core_with(*map, gfg_one_term_of((gfg_preset){&gfg_frobenius, .power = 2})));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_linear_forms_are_checked),
        TEST(a_netlist_and_its_program_are_checked),
        TEST(a_module_and_its_gates_are_checked),
        TEST(the_protocols_are_told_apart),
        TEST(generate_refuses_a_design_that_breaks_its_claim),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
