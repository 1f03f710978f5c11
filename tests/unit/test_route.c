#include "flow/route_log.h"
#include "flow/spread.h"
#include "support.h"

/* A log of router1 with a row each minute. */
static gfg_routing after_minutes(gfg_ctx *ctx, const int *left, int count) {
    gfg_text log = gfg_text_new(ctx);
    gfg_print(&log, "Info: iter=27 steplen=0.34\nInfo: [ -912,  -82) |****\nInfo: Routing 52149 "
                    "arcs.\nInfo:    IterCnt |  w/ripup   wo/ripup |  w/r  wo/r |      arcs| "
                    "batch(sec) total(sec)|\n");
    for (int i = 0; i < count; i++)
        gfg_print(&log, "Info: %10d |    20778      40221 |  424   576 | %9d|      60.00 %7d.28|\n",
                  1000 * (i + 1), left[i], 60 * (i + 1));
    gfg_print(&log, "Info:      99000 |    20778      40221 |  424   576 |     39|    60.00   9");
    return gfg_routing_so_far(ctx, log.at);
}

static gfg_routing after_passes(gfg_ctx *ctx, const int *left, int count) {
    gfg_text log = gfg_text_new(ctx);
    for (int i = 0; i < count; i++)
        gfg_print(&log, "Info:     iter=%d wires=301710 overused=%d overuse=17695 archfail=NA\n",
                  i + 1, left[i]);
    return gfg_routing_so_far(ctx, log.at);
}

static void router1_stalls_when_it_gains_too_little(gfg_ctx *ctx) {
    const int slowing[] = {45000, 40000, 39000, 38500, 38100};
    const int steady[] = {4000, 3900, 3950, 3700};
    assert_null(after_minutes(ctx, slowing, 0).step);
    assert_false(after_minutes(ctx, slowing + 1, 3).stalled);
    assert_false(after_minutes(ctx, slowing, 4).stalled);
    assert_true(after_minutes(ctx, slowing, 5).stalled);
    assert_false(after_minutes(ctx, steady, 4).stalled);
    assert_string_equal(after_minutes(ctx, steady, 4).step, "routing, 3700 connections left");
}

static void router2_stalls_only_with_many_conflicts(gfg_ctx *ctx) {
    const int diverging[] = {28834, 26120, 25612, 25609, 26510};
    const int converging[] = {27365, 16381, 11661, 7125};
    const int ending[] = {4, 4, 4, 4, 4};
    assert_false(after_passes(ctx, diverging, 4).stalled);
    assert_true(after_passes(ctx, diverging, 5).stalled);
    assert_false(after_passes(ctx, converging, 4).stalled);
    assert_false(after_passes(ctx, ending, 5).stalled);
    assert_string_equal(after_passes(ctx, converging, 4).step, "routing, 7125 conflicts left");
}

static void a_spread_design_always_has_room(gfg_ctx *ctx) {
    (void)ctx;
    for (int luts = 1; luts <= GFG_ECP5_TILES * GFG_ECP5_SITES; luts++)
        assert_true(gfg_spread_sites(luts) * GFG_ECP5_TILES >= luts);
    assert_int_equal(gfg_spread_sites(100), 2);
    assert_int_equal(gfg_spread_sites(18000), 3);
    assert_int_equal(gfg_spread_sites(80000), GFG_ECP5_SITES);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(router1_stalls_when_it_gains_too_little),
        TEST(router2_stalls_only_with_many_conflicts),
        TEST(a_spread_design_always_has_room),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
