/* The order of a goal, and the promise of the search. GFGEN_TRIALS lengthens the test. */
#include <stdlib.h>

#include "algebra/prime/prime_name.h"
#include "paths/words/design.h"
#include "search/contest.h"
#include "support.h"

typedef enum { BLOCKS, CLOCK, DEPTH, LUTS, KINDS } bound_kind;

enum { STEPS = 4 };

static const gfg_data_path *const both[] = {&gfg_word_path, &gfg_gate_path, NULL};

static gfg_request bounded(gfg_request r, bound_kind kind, int value) {
    int *const bounds[] = {&r.bounds.blocks, &r.bounds.khz, &r.bounds.depth, &r.bounds.luts};
    *bounds[kind] = value;
    r.bounds.has_blocks |= kind == BLOCKS;
    r.shape.stages = kind == CLOCK || kind == LUTS ? GFG_MAX_STAGES : r.shape.stages;
    r.levels = kind == LUTS ? 2 : kind == CLOCK ? 0 : r.levels;
    return r;
}

/* The values go from the tightest to the loosest. Returns the first at which a design that was
 * found for a tighter one is better, or -1. A refusal counts as worse than any design. */
static int first_relapse(const gfg_request *request, bound_kind kind, const int *values,
                         const gfg_data_path *const *paths) {
    gfg_cost costs[STEPS];
    for (int i = 0; i < STEPS; i++) {
        const uint64_t mark = gfg_mark(request->core.ctx);
        const gfg_request own = bounded(*request, kind, values[i]);
        const gfg_goal goal = gfg_goal_of(&own);
        costs[i] = gfg_search_for(&own, paths).best->cost;
        gfg_release(request->core.ctx, mark);
        for (int k = 0; k < i; k++)
            if (!gfg_broken_bound(&goal, &costs[k]) && gfg_beats(&goal, &costs[k], &costs[i]))
                return values[i];
    }
    return -1;
}

static gfg_request request_on(gfg_ctx *ctx, const char *name, const char *target,
                              gfg_objective objective) {
    gfg_prime_field prime;
    gfg_request r = gfg_prime_field_parse(&prime, ctx, name, NULL, false)
                        ? (gfg_request){gfg_plain_prime_core(prime), .name = "m"}
                        : request_for(ctx, name);
    r.device = gfg_device_named(target);
    r.lut = r.device->lut_inputs;
    r.objective = objective;
    r.bounds.has_blocks = !r.core.prime.p;
    return r;
}

/* Each lies a little beyond the last, around what the request takes without a bound. */
static void draw_values(int *values, const gfg_request *request, bound_kind kind,
                        gfg_random *random) {
    gfg_request free = *request;
    free.objective = kind == BLOCKS ? GFG_OPTIMIZE_DEPTH : free.objective;
    free.bounds.has_blocks &= kind != BLOCKS;
    const gfg_cost usual = gfg_search_for(&free, both).best->cost;
    const int spans[] = {usual.blocks + 1, 200000, usual.most_depth, usual.most_luts};
    for (int i = 0; i < STEPS; i++)
        values[i] = i ? values[i - 1] + 1 + gfg_random_below(random, spans[kind] / 5 + 1)
                      : (kind == BLOCKS ? 0 : spans[kind] / 3 + 1) +
                            gfg_random_below(random, spans[kind] / 2 + 1);
    for (int i = 0; i < STEPS && kind == CLOCK; i++)
        values[i] = GFG_MAX(spans[kind] + spans[kind] / 3 - values[i], 1000);
}

static void a_looser_bound_never_gives_a_worse_design(gfg_ctx *ctx) {
    static const char *const fields[] = {"mlkem", "mldsa", "m31",  "babybear", "3329^2",
                                         "257^2", "12289", "17^2", "251^1",    "goldilocks",
                                         "cm31",  "2^8",   "2^11", "2^16",     "2^19",
                                         "3^5",   "4^5",   "16^3", "5^3"};
    static const char *const targets[] = {"xilinx", "ecp5", "ice40"};
    enum { OVER_PRIMES = 11 };
    const char *wanted = getenv("GFGEN_TRIALS");
    int relapses = 0;
    /* The longer test adds these. They have a valley between two numbers of blocks, shared forms,
     * and LUTs that fall with more stages. */
    static const int hard[] = {187, 306, 1961};
    const int trials = wanted ? gfg_read_number(&wanted) : KINDS;
    for (int i = 0; i < trials + (wanted ? GFG_LENGTH(hard) : 0); i++) {
        const int trial = i < trials ? i : hard[i - trials];
        const uint64_t mark = gfg_mark(ctx);
        gfg_random random = {(uint64_t)trial};
        const bound_kind kind = (bound_kind)(trial % KINDS);
        const char *
            field =
               fields[gfg_random_below(&random, kind == BLOCKS ? OVER_PRIMES : GFG_LENGTH(fields))],
           *target = targets[gfg_random_below(&random, GFG_LENGTH(targets))];
        gfg_request r = request_on(ctx, field, target,
                                   kind >= DEPTH ? GFG_OPTIMIZE_AREA
                                                 : (gfg_objective)gfg_random_below(&random, 3));
        if (gfg_random_below(&random, 4) == 0)
            r.core = gfg_with_sharing(r.core, 2, 1 + gfg_random_below(&random, 2));
        r.shape.stages = gfg_random_below(&random, 3) ? 0 : 1 + gfg_random_below(&random, 5);
        int values[STEPS];
        draw_values(values, &r, kind, &random);
        const int relapse = first_relapse(&r, kind, values, both);
        if (relapse >= 0)
            print_error("trial %d, %s for %s: bound %d is worse at %d\n", trial, field, target,
                        kind, relapse);
        relapses += relapse >= 0;
        gfg_release(ctx, mark);
    }
    assert_int_equal(relapses, 0);
}

/* It builds for the bound, and spends every block. */
static void spend_all(gfg_search *search) {
    gfg_design *design = GFG_NEW(search->request.core.ctx, gfg_design, 1);
    design->cost = (gfg_cost){.size = 10 + abs(search->request.bounds.blocks - 2),
                              .blocks = search->request.bounds.blocks};
    gfg_enter(search, design);
}

static bool suits_all(const gfg_request *request) {
    return request;
}

static void a_data_path_that_builds_for_the_bound_is_caught(gfg_ctx *ctx) {
    const gfg_data_path greedy = {suits_all, .explore = spend_all}, *const paths[] = {&greedy,
                                                                                      NULL};
    const gfg_request request = request_on(ctx, "mlkem", "ecp5", GFG_OPTIMIZE_AREA);
    assert_int_equal(first_relapse(&request, BLOCKS, (const int[]){0, 1, 2, 3}, paths), 3);
}

static void bounds_come_before_the_order(gfg_ctx *ctx) {
    gfg_request request = request_on(ctx, "mlkem", "xilinx", GFG_OPTIMIZE_AREA);
    const gfg_cost plain = {.size = 200, .luts = 200, .khz = 90000},
                   with_a_block = {.size = 50, .luts = 50, .blocks = 1, .khz = 80000};
    gfg_goal goal = gfg_goal_of(&request);
    assert_true(gfg_beats(&goal, &plain, &with_a_block));
    request.bounds = (gfg_bounds){.has_blocks = true, .blocks = 1};
    goal = gfg_goal_of(&request);
    assert_true(gfg_beats(&goal, &with_a_block, &plain));
    for (request.bounds.khz = 85000; request.bounds.khz < 100000; request.bounds.khz += 10000) {
        goal = gfg_goal_of(&request);
        assert_true(gfg_beats(&goal, &plain, &with_a_block));
        assert_int_equal(gfg_broken_bound(&goal, &with_a_block)->measure, GFG_BY_CLOCK);
        assert_int_equal(!gfg_broken_bound(&goal, &plain), request.bounds.khz < plain.khz);
    }
}

static int nine_levels(const gfg_design *logic, int levels) {
    (void)logic;
    return levels ? 1 : 9;
}

/* Its family is the number of stages with the highest rate. */
static gfg_design *with_a_peak(const gfg_design *logic, int stages) {
    gfg_design *whole = GFG_NEW(logic->request.core.ctx, gfg_design, 1);
    whole->cost = (gfg_cost){.flip_flops = stages, .khz = 100 - 10 * abs(stages - logic->family)};
    return whole;
}

static void the_fewest_stages_reach_a_rate_even_if_the_most_do_not(gfg_ctx *ctx) {
    static const struct { int khz, peak, stages; } cases[] = {{75, 9, 7}, {90, 4, 3}, {101, 4, 4}};
    const gfg_data_path path = {.stages_for = nine_levels, .with_stages = with_a_peak};
    for (int i = 0; i < GFG_LENGTH(cases); i++) {
        const gfg_design logic = {
            &path, bounded(request_on(ctx, "2^4", "ecp5", GFG_OPTIMIZE_AREA), CLOCK, cases[i].khz),
            .family = cases[i].peak};
        const gfg_goal goal = gfg_goal_of(&logic.request);
        assert_int_equal(gfg_pipelined(&logic, &goal)->cost.stages, cases[i].stages);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(bounds_come_before_the_order),
        TEST(the_fewest_stages_reach_a_rate_even_if_the_most_do_not),
        TEST(a_data_path_that_builds_for_the_bound_is_caught),
        TEST(a_looser_bound_never_gives_a_worse_design),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
