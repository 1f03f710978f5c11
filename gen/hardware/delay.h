/* How long a signal takes, in a core of some size on some chip.
 *
 * Each kind of circuit finds its longest path with these. With gfg_in_levels in place of a chip's
 * delays, the same search gives the depth that synthesis reports. */
#ifndef GFG_HARDWARE_DELAY_H
#define GFG_HARDWARE_DELAY_H

#include "hardware/device.h"

/* The length of one level in gfg_in_levels. */
enum { GFG_LEVEL = 1000 };

typedef struct {
    gfg_delays of;
    int doublings; /* Of the core's size, in sixteenths. */
} gfg_pace;

/* A core is as large as the greater of its LUTs and its flip-flops. */
gfg_pace gfg_pace_on(const gfg_chip *chip, int luts, int flip_flops);
/* Each LUT and each cell of a carry chain is a level, and nothing else takes time. */
gfg_pace gfg_in_levels(const gfg_device *device);

int gfg_wire_delay(const gfg_pace *pace, int readers);
/* So many LUTs in a row, each after a wire with a few readers. */
int gfg_logic_delay(const gfg_pace *pace, int levels);
/* From the lowest bit of an adder to this one. */
int gfg_carry_delay(const gfg_pace *pace, int bit);
int gfg_enable_delay(const gfg_pace *pace, int flip_flops);
/* The clock rate of a core whose longest path between registers is this. */
int gfg_khz_of(const gfg_pace *pace, int path);
/* The longest path that reaches a clock rate. It may be negative. */
int gfg_path_within(const gfg_pace *pace, int khz);
/* As --mhz takes it. */
const char *gfg_in_mhz(gfg_ctx *ctx, int khz);

static inline int gfg_levels_of(int path) {
    return (path + GFG_LEVEL - 1) / GFG_LEVEL;
}

#endif
