/* Two tasks that break the rule of base/parallel.h, so that scripts/races.sh can fail. */
#include <stdatomic.h>
#include <time.h>

#include "base/parallel.h"

static volatile int contested;
static atomic_int started;

/* Each waits for the other, so that they are on two threads. */
static void write_contested(void *shared, int index) {
    (void)shared;
    atomic_fetch_add_explicit(&started, 1, memory_order_relaxed);
    for (int i = 0; i < 5000 && atomic_load_explicit(&started, memory_order_relaxed) < 2; i++)
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    for (int i = 0; i < 1000; i++)
        contested = index;
}

static void race(gfg_ctx *ctx, void *argument) {
    gfg_parallel(ctx, 2, true, write_contested, argument);
}

int main(void) {
    static gfg_ctx ctx = {.threads = 2};
    return gfg_try(&ctx, race, NULL);
}
