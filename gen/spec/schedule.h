/* Itoh and Tsujii's inversion, as a program for one multiplier and two Frobenius maps.
 *
 * With s(k) = a^(1 + q + ... + q^(k - 1)), s(2 k) = s(k) s(k)^(q^k) and s(k + 1) = a s(k)^q. So the
 * bits of n - 1 lead to b = s(n - 1)^q. Then a b is the norm, which lies in F_q, and
 * 1 / a = b (a b)^(q - 2). */
#ifndef GFG_SPEC_SCHEDULE_H
#define GFG_SPEC_SCHEDULE_H

#include "spec/shape.h"

/* The numbers after 1 on the way to `last`. An even one doubles the one before, and an odd one
 * adds 1. */
gfg_ints gfg_binary_chain(gfg_ctx *ctx, int last);

/* The cores inside such an inverter. The multiplier reads the registers y and x, and the maps read
 * y. The short map raises it to the power q, and the long one, if `power` > 1, to q^power. */
typedef enum { GFG_MULTIPLIER, GFG_SHORT_MAP, GFG_LONG_MAP, GFG_INVERTER_PARTS } gfg_inverter_part;

gfg_core gfg_part_of_inverter(const gfg_core *core, gfg_inverter_part part, int power);
gfg_shape gfg_shape_of_part(const gfg_shape *shape, gfg_inverter_part part);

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

typedef struct {
    GFG_VEC(gfg_order) orders;
    int multiplications;
    int latency; /* Of the inverter. */
} gfg_schedule;

gfg_schedule gfg_schedule_of(const gfg_core *core, const gfg_shape *shape, int power);

#endif
