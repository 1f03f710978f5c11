#include <string.h>

#include "check/proof/domains.h"
#include "support.h"

static void check_rewirings(gfg_request request) {
    gfg_gate_design design = build_design(request);
    gfg_netlist *net = &design.netlist;
    request = design.base.request;
    gfg_random random = {9};
    int rejected = 0;
    for (int trial = 0; trial < 60; trial++) {
        const int first = gfg_first_gate(net),
                  v = first + gfg_random_below(&random, net->nodes.len - first);
        const gfg_node saved = net->nodes.at[v];
        net->nodes.at[v].x.index = gfg_random_below(&random, v);
        const bool proved = prove(net, &request.core).verdict == GFG_PROVED;
        assert_true(!proved || computes(net, &request.core, 200));
        rejected += !proved;
        net->nodes.at[v] = saved;
    }
    assert_in_range(rejected, 50, 60);
    assert_int_equal(prove(net, &request.core).verdict, GFG_PROVED);
}

static void a_rewired_netlist_fails_its_proof(gfg_ctx *ctx) {
    static const char *const fields[] = {"2^11", "3^7", "4^5", "7^4", "9^4", "25^3"};
    for (int i = 0; i < GFG_LENGTH(fields); i++)
        check_rewirings(request_for(ctx, fields[i]));
    gfg_request masked = request_for(ctx, "2^7");
    masked.core.protection.shares = 3;
    check_rewirings(masked);
    gfg_request shared = request_for(ctx, "3^4");
    shared.core =
        gfg_core_with(shared.core, (gfg_preset){&gfg_multiply, .sharing = {3, 2, .addend = true}});
    check_rewirings(shared);
}

/* Adds a_i b_j to one output. Each share of b has its own run of lanes, and this is in the last. */
static void one_wrong_pair_is_found_and_named(gfg_ctx *ctx) {
    gfg_request request = request_for(ctx, "2^13");
    request.core.protection.shares = 3;
    const gfg_gate_design design = build_design(request);
    gfg_netlist net = design.netlist;
    request = design.base.request;
    net.known = gfg_table_new(ctx);
    const gfg_term a = gfg_input(&net, GFG_PORT_A, 38), b = gfg_input(&net, GFG_PORT_B, 12);
    net.outputs.at[7] = gfg_add(&net, net.outputs.at[7], gfg_mul(&net, a, b));
    const gfg_proof proof = prove(&net, &request.core);
    assert_int_equal(proof.verdict, GFG_WRONG);
    for (int v = 1; v < gfg_first_gate(&net); v++)
        assert_int_equal(proof.inputs[v], v == a.index || v == b.index);
}

/* Each product of two inputs, each input alone and the constant 1 is added to an output in turn. */
static void no_stray_term_escapes_the_slices(gfg_ctx *ctx) {
    static const char *const fields[] = {"2^3", "3^2", "5^2"};
    for (int f = 0; f < 2 * GFG_LENGTH(fields); f++) {
        gfg_request request = request_for(ctx, fields[f / 2]);
        request.core = gfg_core_with(request.core,
                                     (gfg_preset){f % 2 ? &gfg_multiply : &gfg_frobenius,
                                                  {.terms = 1 + f % 2, .lanes = 2, .addend = true},
                                                  .power = !(f % 2)});
        gfg_netlist net = build_design(request).netlist;
        const int count = net.nodes.len, first = gfg_first_gate(&net);
        for (int pair = 0; pair < first * first; pair++) {
            gfg_term *output = &net.outputs.at[pair % net.outputs.len];
            const gfg_term saved = *output, x = {pair / first, 1}, y = {pair % first, 1};
            net.known = gfg_table_new(ctx);
            *output = gfg_add(&net, saved, gfg_mul(&net, x, y));
            assert_int_not_equal(prove(&net, &request.core).verdict, GFG_PROVED);
            *output = saved;
            net.nodes.len = count;
        }
        assert_int_equal(prove(&net, &request.core).verdict, GFG_PROVED);
    }
}

static void a_missing_term_fails_the_proof(gfg_ctx *ctx) {
    gfg_request request = request_for(ctx, "2^4");
    request.core = gfg_with_sharing(request.core, 3, 2);
    gfg_netlist net = build_design(request).netlist;
    for (int v = gfg_first_gate(&net); v < net.nodes.len; v++) {
        const gfg_part part = net.nodes.at[net.nodes.at[v].x.index].part;
        if (net.nodes.at[v].op == GFG_MUL && part.lane == 1 && part.term == 2)
            net.nodes.at[v].x.k = 0;
    }
    assert_int_equal(prove(&net, &request.core).verdict, GFG_WRONG);
}

/* 150 values of a make two tiles. Either may hold the fault, at its edge or with a = 0. */
static void a_wrong_pair_is_found_in_any_tile(gfg_ctx *ctx) {
    gfg_request request = request_for(ctx, "2^150");
    request.construction = &gfg_karatsuba;
    const gfg_netlist right = build_design(request).netlist;
    static const int pairs[][2] = {{0, 0}, {74, 63}, {75, 64}, {149, 149}, {-1, 128}, {76, -1}};
    for (int i = 0; i < GFG_LENGTH(pairs); i++) {
        gfg_netlist net = right;
        net.known = gfg_table_new(ctx);
        net.nodes.at = memcpy(GFG_NEW(ctx, gfg_node, net.nodes.cap), right.nodes.at,
                              (size_t)net.nodes.len * sizeof(gfg_node));
        const gfg_term one = {0, 1}, saved = net.outputs.at[i],
                       a = pairs[i][0] < 0 ? one : gfg_input(&net, GFG_PORT_A, pairs[i][0]),
                       b = pairs[i][1] < 0 ? one : gfg_input(&net, GFG_PORT_B, pairs[i][1]);
        net.outputs.at[i] = gfg_add(&net, saved, gfg_mul(&net, a, b));
        ctx->threads = 1 + i % 3;
        const gfg_proof proof = prove(&net, &request.core);
        assert_int_equal(proof.verdict, GFG_WRONG);
        assert_true((!a.index || proof.inputs[a.index]) && (!b.index || proof.inputs[b.index]));
        assert_in_range(gfg_weight(proof.inputs, gfg_first_gate(&net)), 1, 2);
        net.outputs.at[i] = saved;
    }
}

/* Each of these is zero on every pair of basis elements, so only the class check can see it. */
static void a_term_of_higher_degree_is_not_proved(gfg_ctx *ctx) {
    const gfg_request request = request_for(ctx, "2^5");
    static const gfg_port ports[][3] = {{GFG_PORT_A, GFG_PORT_A, GFG_PORT_B},
                                        {GFG_PORT_B, GFG_PORT_B, GFG_PORT_A},
                                        {GFG_PORT_A, GFG_PORT_B, GFG_PORT_A},
                                        {GFG_PORT_A, GFG_PORT_B, GFG_PORT_B}};
    for (int i = 0; i < GFG_LENGTH(ports); i++) {
        gfg_netlist net = build_design(request).netlist;
        net.known = gfg_table_new(ctx);
        const gfg_term pair =
            gfg_mul(&net, gfg_input(&net, ports[i][0], 0), gfg_input(&net, ports[i][1], 1));
        net.outputs.at[0] =
            gfg_add(&net, net.outputs.at[0], gfg_mul(&net, pair, gfg_input(&net, ports[i][2], 2)));
        assert_int_equal(prove(&net, &request.core).verdict, GFG_NOT_PROVED);
    }
}

/* Each mask in turn gives way to its neighbour, and each register to a wire. */
static void the_masking_of_a_netlist_is_checked(gfg_ctx *ctx) {
    gfg_request request = request_for(ctx, "2^9");
    request.core.protection.shares = 3;
    const gfg_netlist net = build_design(request).netlist;
    const int first_mask = gfg_input(&net, GFG_PORT_R, 0).index, masks = net.widths[GFG_PORT_R];
    int culprit, damaged = 0;
    for (int v = gfg_first_gate(&net); v < net.nodes.len; v++) {
        gfg_node *node = &net.nodes.at[v];
        const gfg_node saved = *node;
        if (node->op == GFG_REGISTER)
            node->op = GFG_SCALE;
        else if (node->x.index >= first_mask && node->x.index < first_mask + masks)
            node->x.index = first_mask + (node->x.index - first_mask + 1) % masks;
        else
            continue;
        assert_non_null(gfg_check_domains(&net, &request.core, 1, &culprit));
        *node = saved;
        damaged++;
    }
    assert_int_equal(damaged, 5 * masks);
    assert_null(gfg_check_domains(&net, &request.core, 1, &culprit));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_rewired_netlist_fails_its_proof),   TEST(one_wrong_pair_is_found_and_named),
        TEST(a_wrong_pair_is_found_in_any_tile),   TEST(a_term_of_higher_degree_is_not_proved),
        TEST(the_masking_of_a_netlist_is_checked), TEST(no_stray_term_escapes_the_slices),
        TEST(a_missing_term_fails_the_proof),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
