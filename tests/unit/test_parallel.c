/* Tasks, and what they share. scripts/races.sh also runs this under ThreadSanitizer. */
#include <stdatomic.h>
#include <string.h>

#include "base/cache.h"
#include "base/parallel.h"
#include "base/race.h"
#include "support.h"

enum { TASKS = 40, SUBTASKS = 7 };
static const int thread_counts[] = {1, 2, 5};

typedef struct {
    gfg_ctx *ctx;
    int outer;
    const char **names;
} naming;

static void name_subtask(void *argument, int index) {
    const naming *n = argument;
    n->names[n->outer * SUBTASKS + index] = gfg_format(n->ctx, "%d.%d", n->outer, index);
}

static void name_task(void *argument, int index) {
    naming n = *(const naming *)argument;
    n.outer = index;
    gfg_parallel(n.ctx, SUBTASKS, true, name_subtask, &n);
}

static void what_nested_tasks_allocate_belongs_to_the_caller(gfg_ctx *ctx) {
    for (int t = 0; t < GFG_LENGTH(thread_counts); t++) {
        ctx->threads = thread_counts[t];
        naming n = {ctx, 0, GFG_NEW(ctx, const char *, (int64_t)TASKS *SUBTASKS)};
        gfg_parallel(ctx, TASKS, true, name_task, &n);
        for (int i = 0; i < TASKS * SUBTASKS; i++)
            assert_string_equal(n.names[i], gfg_format(ctx, "%d.%d", i / SUBTASKS, i % SUBTASKS));
    }
}

static atomic_int cleanups_due;

static void clean_up(void *resource) {
    (void)resource;
    cleanups_due--;
}

/* The first to fail is the slowest. */
static void fail_some(void *argument, int index) {
    cleanups_due++;
    gfg_defer(argument, clean_up, NULL);
    for (int i = 0; index == 3 && i < 20000; i++)
        gfg_format(argument, "%d", i);
    if (index == 3)
        gfg_reject(argument, "task %d", index);
    if (index % 5 == 4)
        gfg_fail(argument, "task %d", index);
}

static void run_failing_tasks(gfg_ctx *ctx, void *argument) {
    (void)argument;
    gfg_parallel(ctx, TASKS, true, fail_some, ctx);
}

static void the_failure_with_the_lowest_index_is_reported(gfg_ctx *ctx) {
    for (int t = 0; t < GFG_LENGTH(thread_counts); t++) {
        ctx->threads = thread_counts[t];
        const uint64_t mark = gfg_mark(ctx);
        assert_int_equal(gfg_try(ctx, run_failing_tasks, NULL), GFG_STATUS_BAD_INPUT);
        assert_string_equal(ctx->job.message, "task 3");
        assert_in_range(cleanups_due, 4, TASKS);
        gfg_release(ctx, mark);
        assert_int_equal(cleanups_due, 0);
    }
}

static const void *make_name(gfg_ctx *ctx, const void *argument) {
    return gfg_format(ctx, "value %d", *(const int *)argument);
}

static void look_up(void *argument, int index) {
    const naming *n = argument;
    const int key = index / 10;
    const uint64_t mark = gfg_mark(n->ctx);
    n->names[index] = gfg_cached(n->ctx, make_name, &key, &key, 1);
    gfg_release(n->ctx, mark);
}

static void all_tasks_get_the_same_cached_value(gfg_ctx *ctx) {
    ctx->threads = 5;
    naming n = {ctx, 0, GFG_NEW(ctx, const char *, TASKS)};
    gfg_parallel(ctx, TASKS, true, look_up, &n);
    for (int i = 0; i < TASKS; i++) {
        assert_ptr_equal(n.names[i], n.names[i - i % 10]);
        assert_string_equal(n.names[i], gfg_format(ctx, "value %d", i / 10));
    }
}

static void a_large_matrix_product_is_the_same_on_threads(gfg_ctx *ctx) {
    const gfg_mat a = gfg_mat_new(gfg_fq_get(ctx, 3), 260, 260);
    gfg_random random = {4};
    for (int i = 0; i < a.rows * a.cols; i++)
        a.at[i] = (gfg_elt)gfg_random_below(&random, 3);
    ctx->threads = 1;
    const gfg_mat alone = gfg_mat_mul(a, a);
    ctx->threads = 3;
    assert_true(gfg_mat_equal(gfg_mat_mul(a, a), alone));
}

enum { STARTS = 5, ROUNDS = 3 };

/* Start 4 would win the last round, but does not reach it. Starts 1 and 3 tie there. */
static int run_scripted(void *rounds_run, gfg_heat heat) {
    static const int costs[ROUNDS][STARTS] = {{9, 3, 8, 2, 1}, {0, 5, 0, 4, 6}, {0, 7, 0, 7, 0}};
    ((int *)rounds_run)[heat.start]++;
    return costs[heat.round][heat.start];
}

static void the_better_half_of_a_race_goes_on(gfg_ctx *ctx) {
    for (int t = 0; t < GFG_LENGTH(thread_counts); t++) {
        ctx->threads = thread_counts[t];
        int rounds_run[STARTS] = {0};
        const int expected[STARTS] = {1, 3, 1, 3, 2};
        assert_int_equal(gfg_race(ctx, STARTS, ROUNDS, run_scripted, rounds_run), 3);
        assert_memory_equal(rounds_run, expected, sizeof expected);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(what_nested_tasks_allocate_belongs_to_the_caller),
        TEST(the_failure_with_the_lowest_index_is_reported),
        TEST(all_tasks_get_the_same_cached_value),
        TEST(a_large_matrix_product_is_the_same_on_threads),
        TEST(the_better_half_of_a_race_goes_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
