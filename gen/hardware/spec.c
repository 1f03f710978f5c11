#include "hardware/spec.h"

gfg_case gfg_plain_case(const gfg_spec *spec) {
    gfg_case c;
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        c.bits[port] = GFG_NEW(spec->ctx, uint8_t, spec->widths[port]);
    return c;
}

gfg_big gfg_digit_at(const gfg_spec *spec, const uint8_t *bits, int index) {
    return gfg_big_of_wires(spec->ctx, bits + (ptrdiff_t)index * spec->digit_bits,
                            spec->digit_bits);
}

void gfg_set_digit(const gfg_spec *spec, uint8_t *bits, int index, gfg_big value) {
    gfg_big_to_wires(bits + (ptrdiff_t)index * spec->digit_bits, value, spec->digit_bits);
}

gfg_big gfg_random_digit(const gfg_spec *spec, gfg_random *random) {
    return gfg_big_below(spec->ctx, random, spec->radix);
}

char *gfg_wires_hex(gfg_ctx *ctx, const uint8_t *bits, int width) {
    const int digits = (width + 3) / 4;
    char *hex = GFG_NEW(ctx, char, digits + 1);
    for (int d = 0; d < digits; d++) {
        int value = 0;
        for (int i = 4 * d; i < GFG_MIN(4 * d + 4, width); i++)
            value |= bits[i] > 1 ? 16 : bits[i] << i % 4;
        hex[digits - 1 - d] = "0123456789abcdefx"[GFG_MIN(value, 16)];
    }
    return hex;
}

bool gfg_hex_to_wires(uint8_t *bits, int width, const char *hex, int length) {
    for (int64_t i = 0; i < 4 * (int64_t)length; i++) {
        const char digit = hex[length - 1 - i / 4];
        const uint8_t bit = (digit > '9' ? digit - 'a' + 10 : digit - '0') >> i % 4 & 1;
        if (i >= width && bit)
            return false;
        if (bit)
            bits[i] = 1;
    }
    return true;
}

gfg_text gfg_vector_lines(const gfg_spec *spec, int count, uint64_t seed) {
    gfg_text out = gfg_text_new(spec->ctx);
    const gfg_case c = gfg_plain_case(spec);
    gfg_random random = {seed};
    for (int i = 0; i < spec->corners + count; i++) {
        const uint64_t mark = gfg_mark(out.ctx);
        spec->draw(spec, c, i, &random);
        spec->compute(spec, c);
        for (int k = 0; k < spec->named.len; k++) {
            const gfg_named_port *port = &spec->named.at[k];
            gfg_print(&out, "%s%c",
                      gfg_wires_hex(out.ctx, c.bits[port->bus] + port->first, port->width),
                      k + 1 == spec->named.len ? '\n' : ' ');
        }
        gfg_release(out.ctx, mark);
    }
    return out;
}
