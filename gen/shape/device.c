#include "shape/device.h"

#include "base/text.h"

/* The parts' sizes are from the vendors' data sheets. */
const gfg_device gfg_devices[] = {
    {"gates", "gates", .lut_inputs = 4},
    {"xilinx",
     "lut6",
     6,
     {25, 18},
     .post_adder = 48,
     .adds_in_luts = true,
     .part = "XC7A200T",
     134600,
     740},
    {"ecp5", "lut4", 4, {18, 18}, .takes_unsigned = true, .part = "ECP5-85k", 83640, 156},
    {"ice40",
     "lut4",
     4,
     {16, 16},
     .takes_unsigned = true,
     .inverts_subtrahend = true,
     .part = "iCE40UP5K",
     5280,
     8},
};

const int gfg_device_count = GFG_LENGTH(gfg_devices);

const gfg_device *gfg_device_named(const char *name) {
    for (const gfg_device *d = gfg_devices; d < gfg_devices + gfg_device_count; d++)
        if (gfg_equal(d->name, name) || gfg_equal(d->target, name))
            return d;
    return NULL;
}
