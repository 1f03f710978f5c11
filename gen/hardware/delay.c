#include "hardware/delay.h"

#include <string.h>

#include "base/text.h"

/* Wires hardly shorten in a core below this size. */
enum {
    SMALL_CORE = 64,
    FEW_READERS = 3,
    SIXTEENTHS = 16,
    KHZ_STEP = 100,
    KHZ_TIMES_PICOSECONDS = 1000000000
};

/* log2 in sixteenths, and straight between the powers of two. Integers give the same everywhere. */
static int doublings(int64_t count) {
    int whole = 0;
    while (count >> (whole + 1))
        whole++;
    return count < 1 ? 0 : (whole - 1) * SIXTEENTHS + (int)(count * SIXTEENTHS >> whole);
}

gfg_pace gfg_pace_on(const gfg_chip *chip, int luts, int flip_flops) {
    const int size = GFG_MAX(luts, flip_flops);
    return (gfg_pace){chip->delays, GFG_MAX(doublings(size) - doublings(SMALL_CORE), 0)};
}

gfg_pace gfg_in_levels(const gfg_device *device) {
    return (gfg_pace){{.lut = GFG_LEVEL,
                       .adder = (1 + device->adds_in_luts) * GFG_LEVEL,
                       .carry = GFG_LEVEL / device->carry_bits,
                       .block = -1},
                      0};
}

int gfg_wire_delay(const gfg_pace *pace, int readers) {
    const int plain = pace->of.wire + pace->of.fanout * doublings(readers) / SIXTEENTHS;
    return plain + plain * pace->of.stretch * pace->doublings / (100 * SIXTEENTHS);
}

int gfg_logic_delay(const gfg_pace *pace, int levels) {
    return levels * (gfg_wire_delay(pace, FEW_READERS) + pace->of.lut);
}

int gfg_carry_delay(const gfg_pace *pace, int bit) {
    return bit * pace->of.carry + GFG_MAX(bit - GFG_SHORT_CHAIN, 0) * pace->of.long_carry;
}

int gfg_enable_delay(const gfg_pace *pace, int flip_flops) {
    return flip_flops
               ? gfg_wire_delay(pace, 1) + pace->of.enable * doublings(flip_flops) / SIXTEENTHS
               : 0;
}

static int overhead(const gfg_pace *pace) {
    return pace->of.flip_flop + pace->of.worst * pace->doublings / SIXTEENTHS;
}

/* Even a core of wires has a LUT of the user's before it. */
int gfg_khz_of(const gfg_pace *pace, int path) {
    const int khz =
        KHZ_TIMES_PICOSECONDS / (overhead(pace) + GFG_MAX(path, gfg_logic_delay(pace, 1)));
    return khz - khz % KHZ_STEP;
}

int gfg_path_within(const gfg_pace *pace, int khz) {
    return KHZ_TIMES_PICOSECONDS / khz - overhead(pace);
}

const char *gfg_in_mhz(gfg_ctx *ctx, int khz) {
    char *text = gfg_format(ctx, "%d.%03d", khz / 1000, khz % 1000), *end = text + strlen(text);
    while (end[-1] == '0')
        end--;
    end[-(end[-1] == '.')] = '\0';
    return text;
}
