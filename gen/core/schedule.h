/* Itoh and Tsujii's inversion, as a program for one multiplier and two Frobenius maps.
 *
 * With s(k) = a^(1 + q + ... + q^(k - 1)), s(2 k) = s(k) s(k)^(q^k) and s(k + 1) = a s(k)^q. So the
 * bits of n - 1 lead to b = s(n - 1)^q. Then a b is the norm, which lies in F_q, and
 * 1 / a = b (a b)^(q - 2). */
#ifndef GFG_CORE_SCHEDULE_H
#define GFG_CORE_SCHEDULE_H

#include "core/core.h"

/* The cores inside such an inverter. The multiplier reads the registers y and x, and the maps read
 * y. */
typedef enum { GFG_MULTIPLIER, GFG_SHORT_MAP, GFG_LONG_MAP, GFG_INVERTER_PARTS } gfg_inverter_part;

static inline int gfg_part_count(const gfg_core *core) {
    return GFG_INVERTER_PARTS - (core->schedule.power == 1);
}

gfg_core gfg_part_of_inverter(const gfg_core *core, gfg_inverter_part part);

/* y starts as a, and ends as the result. Two more registers keep a value of y for later. */
typedef enum { GFG_X_STAYS, GFG_X_FROM_Y, GFG_X_FROM_FIRST, GFG_X_FROM_SECOND } gfg_x_source;

/* What the registers load, for some cycles. */
typedef struct {
    int cycles;
    int y; /* 1 + the part that it loads from, or 0. */
    gfg_x_source x;
    int keeps;   /* Which of the two, from 1, loads y; or 0. */
    bool starts; /* The multiplier takes y and x. */
    const char *remark;
} gfg_order;

typedef GFG_VEC(gfg_order) gfg_schedule;

gfg_schedule gfg_schedule_of(const gfg_core *core);
int gfg_schedule_multiplications(gfg_schedule schedule);
/* The core with this schedule, and so with its latency. */
gfg_core gfg_scheduled(gfg_core core, gfg_timing multiplier, int power);

#endif
