#include "hardware/device.h"

#include "base/text.h"

/* The sizes are from the vendors' data sheets. The delays are from:
 *
 * ECP5: a fit to nextpnr's rates for 42 cores, made 5% slower so that most cores reach their
 * estimate. A carry beyond 64 bits takes nextpnr's own 35 ps a bit.
 *
 * iCE40: the same, for 39 cores on the HX8K and 7 on the UP5K. nextpnr does not time the inside of
 * a block, for which this assumes 8.4 ns.
 *
 * Artix-7: Project X-Ray's figures, as Yosys's cell models give them, and Yosys's 0.3 ns for a
 * wire. Wires grow with the core as on the ECP5.
 *
 * UltraScale+: rounded from public timing reports of Vivado 2021.2 for an XCZU3EG, which is of the
 * same family. Wires grow in the same way. */
static const gfg_chip artix = {"XC7A200T",
                               134600,
                               740,
                               {.flip_flop = 410,
                                .lut = 420,
                                .adder = 850,
                                .carry = 29,
                                .block = 2820,
                                .wire = 300,
                                .fanout = 100,
                                .stretch = 2,
                                .enable = 80,
                                .worst = 100},
                               .size = NULL};
static const gfg_chip virtex = {"XCVU9P",
                                1182240,
                                6840,
                                {.flip_flop = 130,
                                 .lut = 130,
                                 .adder = 480,
                                 .carry = 6,
                                 .block = 1940,
                                 .wire = 250,
                                 .fanout = 55,
                                 .stretch = 2,
                                 .enable = 45,
                                 .worst = 55},
                                .size = NULL};
static const gfg_chip ecp5 = {"ECP5-85k",
                              (GFG_ECP5_TILES * GFG_ECP5_SITES),
                              156,
                              {.flip_flop = 1030,
                               .lut = 250,
                               .adder = 1350,
                               .carry = 20,
                               .long_carry = 15,
                               .block = 4120,
                               .wire = 440,
                               .fanout = 145,
                               .stretch = 2,
                               .enable = 120,
                               .worst = 150},
                              "LFE5U-85F-CABGA381",
                              "--85k",
                              "CABGA381"};
/* The largest iCE40 has no DSP blocks. */
static const gfg_chip ice40_hx = {"iCE40HX8K",
                                  7680,
                                  0,
                                  {.flip_flop = 1635,
                                   .lut = 420,
                                   .adder = 1030,
                                   .carry = 119,
                                   .wire = 350,
                                   .fanout = 84,
                                   .stretch = 13,
                                   .enable = 110,
                                   .buffer = 1470,
                                   .worst = 71},
                                  "iCE40HX8K-CT256",
                                  "--hx8k",
                                  "ct256"};
static const gfg_chip ice40_up = {"iCE40UP5K",
                                  5280,
                                  8,
                                  {.flip_flop = 2450,
                                   .lut = 1260,
                                   .adder = 2800,
                                   .carry = 330,
                                   .block = 8400,
                                   .wire = 950,
                                   .fanout = 260,
                                   .stretch = 13,
                                   .enable = 330,
                                   .buffer = 3000,
                                   .worst = 210},
                                  "iCE40UP5K-SG48",
                                  "--up5k",
                                  "sg48"};

const gfg_device gfg_devices[] = {
    {"gates", "gates", .lut_inputs = 4},
    {"xilinx",
     "lut6",
     6,
     {25, 18},
     .post_adder = 48,
     .adds_in_luts = true,
     .carry_bits = 4,
     .chips = {&artix, &artix}},
    {"ecp5", "lut4", 4, {18, 18}, .takes_unsigned = true, .carry_bits = 2, .chips = {&ecp5, &ecp5}},
    {"ice40",
     "lut4",
     4,
     {16, 16},
     .takes_unsigned = true,
     .inverts_subtrahend = true,
     .carry_bits = 1,
     .chips = {&ice40_hx, &ice40_up}},
    {"ultrascale",
     "lut6",
     6,
     {27, 18},
     .post_adder = 48,
     .adds_in_luts = true,
     .carry_bits = 8,
     .chips = {&virtex, &virtex}},
};

const int gfg_device_count = GFG_LENGTH(gfg_devices);

const gfg_device *gfg_device_named(const char *name) {
    for (const gfg_device *d = gfg_devices; d < gfg_devices + gfg_device_count; d++)
        if (gfg_equal(d->name, name) || gfg_equal(d->target, name))
            return d;
    return NULL;
}
