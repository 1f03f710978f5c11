#include "base/parallel.h"

#include <stdatomic.h>
#include <stdio.h>

#ifdef _OPENMP
#include <flint/flint.h>
#include <omp.h>

typedef struct {
    gfg_ctx *ctx;
    gfg_scope *caller;
    void (*task)(void *, int);
    void *shared;
    int failed, status; /* The first task that failed, and how. */
    char message[sizeof((gfg_scope *)0)->message];
} group;

typedef struct {
    const group *group;
    int index;
} call;

static void enter(gfg_ctx *ctx, void *argument) {
    const call *c = argument;
    gfg_poll(ctx);
    c->group->task(c->group->shared, c->index);
}

static void run_task(group *g, int index) {
    gfg_scope scope = {.ctx = g->ctx, .in_team = true, .is_aside = omp_get_thread_num() != 0};
    const int status = gfg_try_in(&scope, enter, &(call){g, index});
#pragma omp critical(gfg_tasks)
    {
        gfg_scope_move(g->caller, &scope);
        if (status != GFG_STATUS_OK && index < g->failed) {
            g->failed = index;
            g->status = status;
            snprintf(g->message, sizeof g->message, "%s", scope.message);
        }
    }
}

/* Each thread takes the next task, and when none is left, helps with those that the others start.
 * What FLINT caches for a thread would be lost when that ends. */
static void run_in_new_team(group *g, int count, int threads) {
#pragma omp parallel num_threads(threads)
    {
#pragma omp for schedule(dynamic)
        for (int i = 0; i < count; i++)
            run_task(g, i);
#if FLINT_USES_TLS
        if (omp_get_thread_num())
            flint_cleanup();
#endif
    }
}

/* A few takers share the tasks, since OpenMP runs a long list of them on one thread. */
static void run_in_team(group *g, int count) {
    atomic_int next = 0;
    for (int taker = GFG_MIN(count, omp_get_num_threads()); taker > 0; taker--) {
#pragma omp task shared(next) if (taker > 1)
        for (int i = next++; i < count; i = next++)
            run_task(g, i);
    }
#pragma omp taskwait
}

static bool ran_on_threads(gfg_ctx *ctx, int count, void (*task)(void *, int), void *shared) {
    const int threads = ctx->threads ? ctx->threads : omp_get_max_threads();
    if (threads == 1)
        return false;
    group g = {
        .ctx = ctx, .caller = gfg_scope_of(ctx), .task = task, .shared = shared, .failed = count};
    if (g.caller->in_team)
        run_in_team(&g, count);
    else
        run_in_new_team(&g, count, threads);
    if (g.failed < count)
        gfg_unwind(ctx, g.status, "%s", g.message);
    return true;
}
#endif

void gfg_parallel(gfg_ctx *ctx, int count, bool worth_it, void (*task)(void *shared, int index),
                  void *shared) {
#ifdef _OPENMP
    if (count > 1 && worth_it && ran_on_threads(ctx, count, task, shared))
        return;
#else
    (void)worth_it;
#endif
    for (int i = 0; i < count; i++) {
        gfg_poll(ctx);
        task(shared, i);
    }
}

void gfg_parallel_rest(void) {
#ifdef _OPENMP
    if (omp_get_level() == 0)
        omp_pause_resource_all(omp_pause_soft);
#endif
}
