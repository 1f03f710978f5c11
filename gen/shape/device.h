/* What each target has to build arithmetic from. */
#ifndef GFG_SHAPE_DEVICE_H
#define GFG_SHAPE_DEVICE_H

#include "base/context.h"

typedef struct {
    const char *name, *target; /* As --target takes it, and as the manifest gives it. */
    int lut_inputs;
    /* The bits of a DSP block's two signed operands, the wider first, or 0 if it has no blocks. */
    int block[2];
    bool takes_unsigned; /* A block also takes two unsigned operands of those widths. */
    int post_adder;      /* The bits of an adder after the block's product, or 0. */
    /* An adder is LUTs beside a carry chain. A LUT can then hold the logic of the subtrahend too,
     * and a bit that only passes the carry on takes none. */
    bool adds_in_luts;
    bool inverts_subtrahend; /* In a LUT of its own. */
    /* A real part. */
    const char *part;
    int luts, blocks;
} gfg_device;

extern const gfg_device gfg_devices[];
extern const int gfg_device_count;

/* The first with this name or this target. NULL if there is none. */
const gfg_device *gfg_device_named(const char *name);

#endif
