#include "netlist/pipeline.h"
#include "support.h"

typedef struct {
    const gfg_netlist *net;
    int stages, levels;
    int stage[32], level[32];
} placement;

static int registers_of(const placement *p) {
    int last_use[32] = {0}, total = 0;
    for (int v = gfg_first_gate(p->net); v < p->net->nodes.len; v++)
        for (int i = 0; i < 2; i++) {
            int *use = &last_use[gfg_operand(&p->net->nodes.at[v], i).index];
            *use = GFG_MAX(*use, p->stage[v]);
        }
    for (int o = 0; o < p->net->outputs.len; o++)
        last_use[p->net->outputs.at[o].index] = p->stages;
    for (int v = 1; v < p->net->nodes.len; v++)
        total += last_use[v] - p->stage[v];
    return total;
}

/* Tries every stage for every gate from `v` on. */
static int fewest_registers(placement *p, int v) {
    if (v == p->net->nodes.len)
        return registers_of(p);
    const int x = p->net->nodes.at[v].x.index, y = p->net->nodes.at[v].y.index;
    int best = 1000;
    for (int stage = GFG_MAX(p->stage[x], p->stage[y]); stage < p->stages; stage++) {
        p->stage[v] = stage;
        p->level[v] = 1 + GFG_MAX(p->stage[x] == stage ? p->level[x] : 0,
                                  p->stage[y] == stage ? p->level[y] : 0);
        const int count = p->level[v] <= p->levels ? fewest_registers(p, v + 1) : best;
        best = GFG_MIN(best, count);
    }
    return best;
}

static void the_cuts_are_the_fastest_and_then_the_smallest(gfg_ctx *ctx) {
    gfg_random random = {11};
    for (int trial = 0; trial < 200; trial++) {
        gfg_netlist net = gfg_netlist_new(gfg_fq_get(ctx, 2), (const int[GFG_INPUTS]){3, 3});
        while (net.nodes.len < 22) {
            const int recent = net.nodes.len - 1 - gfg_random_below(&random, 5);
            gfg_add(&net, (gfg_term){recent, 1},
                    (gfg_term){1 + gfg_random_below(&random, net.nodes.len - 1), 1});
        }
        for (int o = 1; o <= 3; o++)
            gfg_output(&net, (gfg_term){net.nodes.len - o, 1});
        gfg_prune(&net);
        const int depth = gfg_count(&net).depth, stages = 1 + trial % 4;
        placement p = {.net = &net, .stages = stages, .levels = (depth + stages - 1) / stages};
        const gfg_netlist piped = gfg_pipeline(&net, stages);
        const gfg_counts counts = gfg_count(&piped);
        assert_int_equal(counts.latency, stages);
        assert_in_range(counts.depth, 1, p.levels);
        if (stages <= depth)
            assert_int_equal(counts.flip_flops, fewest_registers(&p, gfg_first_gate(&net)));
    }
}

static void stages_beyond_the_depth_cost_one_result_each(gfg_ctx *ctx) {
    gfg_request request = request_for(ctx, "2^4");
    request.core.timing = gfg_timing_of(40);
    const gfg_counts shorter = build_design(request).counts;
    request.core.timing = gfg_timing_of(41);
    const gfg_counts longer = build_design(request).counts;
    assert_int_equal(longer.latency, 41);
    assert_int_equal(longer.depth, 1);
    assert_int_equal(longer.flip_flops - shorter.flip_flops, 4);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_cuts_are_the_fastest_and_then_the_smallest),
        TEST(stages_beyond_the_depth_cost_one_result_each),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
