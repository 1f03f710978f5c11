#include <stdlib.h>

#include "gates/netlist/ease.h"
#include "gates/netlist/pipeline.h"
#include "hardware/stages.h"
#include "paths/gates/complete.h"
#include "support.h"

typedef struct {
    const gfg_netlist *net;
    int stages;
    const int *levels; /* Of each stage. */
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
        const int count = p->level[v] <= p->levels[stage] ? fewest_registers(p, v + 1) : best;
        best = GFG_MIN(best, count);
    }
    return best;
}

static int most_readers(const gfg_netlist *net) {
    int readers[32] = {0}, most = 0;
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++)
        for (int i = 0; i < 2; i++) {
            const int count = ++readers[gfg_operand(&net->nodes.at[v], i).index];
            most = GFG_MAX(most, count);
        }
    return most;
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
        const gfg_netlist piped = gfg_pipeline(&net, stages, false);
        const gfg_counts counts = gfg_count(&piped);
        placement p = {.net = &net, .stages = stages, .levels = counts.stage_depths};
        assert_int_equal(counts.latency, stages);
        assert_int_equal(counts.depth, (depth + stages - 1) / stages);
        int all_levels = 0;
        for (int stage = 0; stage < stages; stage++)
            all_levels += counts.stage_depths[stage];
        assert_true(stages > depth || all_levels == depth);
        if (stages <= depth && most_readers(&net) < 6)
            assert_int_equal(counts.flip_flops, fewest_registers(&p, gfg_first_gate(&net)));
    }
}

/* Beside a chain that fills both stages, a sum is added to several inputs. With few of them, it
 * takes the fewest registers to do all that in the first stage. */
static void a_wire_with_many_readers_gets_a_level_of_its_own(gfg_ctx *ctx) {
    for (int readers = 5; readers <= 6; readers++) {
        gfg_netlist net = gfg_netlist_new(gfg_fq_get(ctx, 2), (const int[GFG_INPUTS]){7, 6});
        gfg_term chain = gfg_input(&net, GFG_PORT_A, 2);
        for (int i = 3; i < 7; i++)
            chain = gfg_add(&net, chain, gfg_input(&net, GFG_PORT_A, i));
        gfg_output(&net, chain);
        const gfg_term sum =
            gfg_add(&net, gfg_input(&net, GFG_PORT_A, 0), gfg_input(&net, GFG_PORT_A, 1));
        for (int i = 0; i < readers; i++)
            gfg_output(&net, gfg_add(&net, sum, gfg_input(&net, GFG_PORT_B, i)));
        const gfg_netlist piped = gfg_pipeline(&net, 2, false);
        const gfg_node *last = &piped.nodes.at[piped.outputs.at[1].index];
        assert_int_equal(piped.nodes.at[last->x.index].op, readers == 6 ? GFG_ADD : GFG_REGISTER);
    }
}

static void stages_beyond_the_depth_cost_one_result_each(gfg_ctx *ctx) {
    gfg_request request = request_for(ctx, "2^4");
    request.shape.stages = 40;
    const gfg_counts shorter = build_design(request).counts;
    request.shape.stages = 41;
    const gfg_counts longer = build_design(request).counts;
    assert_int_equal(longer.latency, 41);
    assert_int_equal(longer.depth, 1);
    assert_int_equal(longer.flip_flops - shorter.flip_flops, 4);
}

/* The slowest stage of a placement, or -1 if a cell is before one that it reads. */
static int slowest_stage(const gfg_dataflow *flow, const int *stage) {
    int start[32] = {0}, slowest = 0;
    for (int v = 0; v < flow->count; v++) {
        const gfg_timed_value *value = &flow->values[v];
        const int end = value->is_cell ? start[v] + 1 + value->extra : 0;
        slowest = GFG_MAX(slowest, end);
        for (const int *r = value->readers.at; r < value->readers.at + value->readers.len; r++) {
            if (stage[*r] < stage[v])
                return -1;
            start[*r] = GFG_MAX(start[*r], stage[*r] == stage[v] ? end : 0);
        }
    }
    return slowest;
}

static int least_slowest_stage(const gfg_dataflow *flow, int *stage, int stages, int v) {
    if (v == flow->count)
        return slowest_stage(flow, stage) < 0 ? 1000 : slowest_stage(flow, stage);
    int least = 1000;
    for (stage[v] = 0; stage[v] < (flow->values[v].is_cell ? stages : 1); stage[v]++) {
        const int own = least_slowest_stage(flow, stage, stages, v + 1);
        least = GFG_MIN(least, own);
    }
    return least;
}

static void cells_of_any_length_get_the_fastest_stages(gfg_ctx *ctx) {
    gfg_random random = {5};
    for (int trial = 0; trial < 100; trial++) {
        gfg_timed_value values[9] = {0};
        for (int v = 2; v < GFG_LENGTH(values); v++) {
            values[v] = (gfg_timed_value){
                .extra = gfg_random_below(&random, 4), .is_cell = true, .is_output = true};
            const int recent = v - 1 - gfg_random_below(&random, 2),
                      any = gfg_random_below(&random, v);
            GFG_PUSH(ctx, values[recent].readers, v);
            GFG_PUSH(ctx, values[any].readers, v);
        }
        const gfg_dataflow flow = {ctx, values, GFG_LENGTH(values), 1};
        int any[GFG_LENGTH(values)];
        const int stages = 1 + trial % 4, least = least_slowest_stage(&flow, any, stages, 0);
        assert_int_equal(slowest_stage(&flow, gfg_assign_stages(&flow, stages)), least);
        assert_true(gfg_stages_for(&flow, least) <= stages);
    }
}

static void eased_sums_take_fewer_flip_flops_and_keep_their_values(gfg_ctx *ctx) {
    gfg_request request = request_for(ctx, "2^32");
    request.construction = &gfg_crt;
    request.lut = 4;
    request.levels = 1;
    request.shape = (gfg_shape){&gfg_valid, .stages = GFG_MAX_STAGES};
    gfg_gate_design design = build_design(request);
    const gfg_netlist logic = gfg_ease_registers(&design.netlist, 10);
    design.netlist = gfg_pipeline(&logic, design.netlist.stages, false);
    const gfg_counts counts = gfg_count(&design.netlist);
    assert_true(counts.flip_flops < design.counts.flip_flops);
    assert_true(counts.luts < counts.flip_flops);
    assert_int_equal(counts.depth, 1);
    gfg_prove_design(&design.base);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_cuts_are_the_fastest_and_then_the_smallest),
        TEST(a_wire_with_many_readers_gets_a_level_of_its_own),
        TEST(cells_of_any_length_get_the_fastest_stages),

        TEST(eased_sums_take_fewer_flip_flops_and_keep_their_values),
        TEST(stages_beyond_the_depth_cost_one_result_each),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
