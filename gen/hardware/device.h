/* What each target has to build arithmetic from, and how fast that is. */
#ifndef GFG_HARDWARE_DEVICE_H
#define GFG_HARDWARE_DEVICE_H

#include "base/context.h"

/* The delays of adders were fitted on those of up to so many bits. */
enum { GFG_SHORT_CHAIN = 64 };

/* In picoseconds. hardware/delay.h adds them up. */
typedef struct {
    int flip_flop, lut;
    int adder, carry; /* From a bit of an operand to that of the sum, and on to the next bit. */
    int long_carry;   /* What each bit beyond GFG_SHORT_CHAIN adds to that. */
    int block;        /* If it is negative, a path ends at a DSP block, and another starts there. */
    /* A wire with one reader; what each doubling of the readers adds; and the percent by which each
     * doubling of the core's size stretches both. */
    int wire, fanout, stretch;
    int enable; /* For each doubling of the flip-flops on one enable. */
    int buffer; /* From a LUT on to that enable. */
    int worst;  /* For each doubling of the size: among more paths, one is placed worse. */
} gfg_delays;

/* One real FPGA. */
typedef struct {
    const char *name;
    int luts, blocks; /* It has at least as many flip-flops as LUTs. */
    gfg_delays delays;
    const char *full_name, *size, *package; /* The last two are nextpnr's words, or NULL. */
} gfg_chip;

typedef struct {
    const char *name, *target; /* As --target takes it, and as the manifest gives it. */
    int lut_inputs;
    /* The bits of a DSP block's two signed operands, the wider first, or 0 if it has no blocks. */
    int block[2];
    int post_adder;      /* The bits of an adder after the block's product, or 0. */
    int carry_bits;      /* In one cell of a carry chain. */
    bool takes_unsigned; /* A block also takes two unsigned operands of its widths. */
    /* An adder is LUTs beside a carry chain. A LUT can then hold the logic of the subtrahend too,
     * and a bit that only passes the carry on takes none. */
    bool adds_in_luts;
    bool inverts_subtrahend; /* In a LUT of its own. */
    /* For a core without DSP blocks, and for one with them. Both are NULL for gates. */
    const gfg_chip *chips[2];
} gfg_device;

enum { GFG_ECP5_TILES = 10455, GFG_ECP5_SITES = 8 };

extern const gfg_device gfg_devices[];
extern const int gfg_device_count;

/* The first with this name or this target. NULL if there is none. */
const gfg_device *gfg_device_named(const char *name);

static inline const gfg_chip *gfg_chip_for(const gfg_device *device, int blocks) {
    return device->chips[blocks > 0];
}

#endif
