/* Spends a search's time on the starts that do well. All run at first, side by side, and after each
 * round the better half goes on. */
#ifndef GFG_BASE_RACE_H
#define GFG_BASE_RACE_H

#include "base/context.h"

/* One start's part in a round. */
typedef struct {
    int start, round;
    int place, runners; /* Its rank after the last round, and how many are left. */
} gfg_heat;

/* `run` is a task of base/parallel.h. It improves a start, and returns its cost. Returns the start
 * with the least cost in the last round. In a tie, the one that was ahead stays so. */
int gfg_race(gfg_ctx *ctx, int starts, int rounds, int (*run)(void *shared, gfg_heat heat),
             void *shared);

#endif
