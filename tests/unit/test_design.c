/* Every construction passes the same property test. GFGEN_TRIALS lengthens it. */
#include <stdlib.h>
#include <string.h>

#include "emit/verilog.h"
#include "flow/workspace.h"
#include "support.h"

static gfg_request random_request(gfg_ctx *ctx, gfg_random *random) {
    int q;
    do
        q = 2 + gfg_random_below(random, 1 << gfg_random_below(random, 9));
    while (q > GFG_MAX_Q || !gfg_characteristic(q));
    gfg_fq *fq = gfg_fq_get(ctx, q);
    const int n = 1 + gfg_random_below(random, 3 + 20 / fq->bits);
    gfg_poly modulus = gfg_poly_monomial(fq, 1, n);
    do
        modulus = gfg_poly_add(gfg_poly_monomial(fq, 1, n), gfg_poly_random(random, modulus));
    while (!gfg_poly_is_irreducible(modulus));
    gfg_request request = {
        .core = gfg_plain_core("m", (gfg_field){fq, n, modulus, gfg_random_below(random, 2)})};
    const int named = gfg_random_below(random, 1 + gfg_named_construction_count);
    request.construction = named ? gfg_constructions[named - 1] : NULL;
    request.paper = gfg_random_below(random, 6) == 0;
    request.objective = (gfg_objective)gfg_random_below(random, 3);
    request.lut = (int[]){0, 4, 6}[gfg_random_below(random, 3)];
    if (q == 2 && gfg_random_below(random, 3) == 0) {
        request.core.protection.shares = 2 + gfg_random_below(random, 3);
        request.refresh = (gfg_refresh)gfg_random_below(random, 4);
    } else if (gfg_random_below(random, 2))
        request.core.timing = gfg_timing_of(gfg_random_below(random, 12));
    return request;
}

static void check_cells(const gfg_netlist *net) {
    gfg_cell cell = {0};
    for (int o = 0; o < net->outputs.len; o++)
        assert_false(net->nodes.at[net->outputs.at[o].index].inner);
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        gfg_cell_of(&cell, net, v);
        assert_in_range(cell.leaves.len, 1, net->lut ? net->lut / net->fq->bits : 2);
    }
}

/* All that Verilator and Icarus have to say with every warning on. */
static const char *lint(gfg_text verilog) {
    gfg_ctx *ctx = verilog.ctx;
    const gfg_workspace w = gfg_workspace_new(ctx, NULL);
    const char *const commands[][7] = {
        {gfg_tool_path(ctx, GFG_VERILATOR), "--lint-only", "-Wall", "m.v"},
        {gfg_tool_path(ctx, GFG_IVERILOG), "-g2005", "-Wall", "-t", "null", "m.v"}};
    gfg_workspace_put(&w, "m.v", verilog);
    gfg_text said = gfg_text_new(ctx);
    for (int i = 0; i < GFG_LENGTH(commands); i++) {
        const int status = gfg_workspace_run(&w, commands[i], "log");
        gfg_print(&said, "%s%s", gfg_workspace_get(&w, "log").at, status ? "failed" : "");
    }
    return said.at;
}

static void each_linter_sees_a_fault(gfg_ctx *ctx) {
    const gfg_design design = build_design(request_for(ctx, "2^2"));
    gfg_text verilog = gfg_verilog(&design, "gfgen");
    strstr(verilog.at, "x[1]")[2] = '7';
    const char *said = lint(verilog);
    assert_non_null(strstr(said, "%Warning-SELRANGE"));
    assert_non_null(strstr(said, "warning: Constant bit select"));
}

static void a_very_long_command_stays_within_what_icarus_reads(gfg_ctx *ctx) {
    const gfg_design design = build_design(request_for(ctx, "2^2"));
    gfg_text command = gfg_text_new(ctx), joined = gfg_text_new(ctx);
    for (int i = 0; i < 3000; i++)
        gfg_print(&command, "2*x^%d + ", i);
    const gfg_text verilog = gfg_verilog(&design, command.at);
    assert_string_equal(lint(verilog), "");
    for (const char *at = verilog.at; *at;)
        if (!gfg_skip(&at, "\\\n"))
            gfg_append(&joined, at++, 1);
    assert_non_null(strstr(joined.at, command.at));
}

static void random_requests_multiply(gfg_ctx *ctx) {
    const char *wanted = getenv("GFGEN_TRIALS");
    const int trials = wanted ? gfg_read_number(&wanted) : 120;
    gfg_random random = {2024};
    for (int trial = 0; trial < trials; trial++) {
        const uint64_t mark = gfg_mark(ctx);
        const gfg_request request = random_request(ctx, &random);
        gfg_design design;
        if (gfg_design_build(&design, &request)) {
            int culprit;
            assert_true(computes(&design.netlist, &request.core, 10));
            assert_int_equal(gfg_latency(&design.netlist, &culprit),
                             gfg_core_latency(&request.core));
            assert_in_range(design.rank, 2 * request.core.field.n - 1, design.candidate.plan.rank);
            check_cells(&design.netlist);
            assert_string_equal(lint(gfg_verilog(&design, "gfgen")), "");
        } else
            assert_true(request.construction == &gfg_elliptic && request.core.field.n < 3);
        gfg_release(ctx, mark);
    }
}

static void small_fields_get_the_fewest_known_products(gfg_ctx *ctx) {
    static const struct {
        const char *field;
        int rank;
    } cases[] = {{"2^1", 1},  {"2^2", 3},  {"2^3", 6},  {"2^4", 9}, {"2^5", 13},   {"2^6", 15},
                 {"2^8", 24}, {"3^5", 11}, {"3^9", 26}, {"4^4", 8}, {"16^13", 27}, {"251^4", 7}};
    for (int i = 0; i < GFG_LENGTH(cases); i++)
        assert_int_equal(build_design(request_for(ctx, cases[i].field)).rank, cases[i].rank);
}

static void each_objective_wins_its_own_measure(gfg_ctx *ctx) {
    gfg_design designs[3];
    for (int objective = 0; objective < 3; objective++) {
        gfg_request request = request_for(ctx, "2^23");
        request.objective = (gfg_objective)objective;
        designs[objective] = build_design(request);
    }
    for (int other = 1; other < 3; other++) {
        assert_true(designs[GFG_OPTIMIZE_RANK].rank < designs[other].rank);
        assert_true(designs[GFG_OPTIMIZE_AREA].counts.area < designs[(1 + other) % 3].counts.area);
        assert_true(designs[GFG_OPTIMIZE_DEPTH].counts.depth <
                    designs[(2 + other) % 3].counts.depth);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(random_requests_multiply),
        TEST(each_linter_sees_a_fault),
        TEST(a_very_long_command_stays_within_what_icarus_reads),
        TEST(small_fields_get_the_fewest_known_products),
        TEST(each_objective_wins_its_own_measure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
