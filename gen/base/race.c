#include "base/race.h"

#include "base/parallel.h"

typedef struct {
    int (*run)(void *shared, gfg_heat heat);
    void *shared;
    int round, runners;
    int *running, *costs; /* By place. */
} race;

static void run_heat(void *argument, int place) {
    const race *r = argument;
    r->costs[place] = r->run(r->shared, (gfg_heat){r->running[place], r->round, place, r->runners});
}

int gfg_race(gfg_ctx *ctx, int starts, int rounds, int (*run)(void *shared, gfg_heat heat),
             void *shared) {
    GFG_ASSERT(ctx, starts > 0);
    race r = {run, shared, 0, starts, GFG_NEW(ctx, int, starts), GFG_NEW(ctx, int, starts)};
    for (int i = 0; i < starts; i++)
        r.running[i] = i;
    for (; r.round < rounds; r.round++, r.runners = (r.runners + 1) / 2) {
        gfg_parallel(ctx, r.runners, true, run_heat, &r);
        int *order = gfg_order_by(ctx, r.costs, r.runners);
        for (int i = 0; i < r.runners; i++)
            order[i] = r.running[order[i]];
        r.running = order;
    }
    return r.running[0];
}
