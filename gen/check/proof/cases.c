#include "check/proof/cases.h"

#include <string.h>

enum { LANES = 64 };

gfg_case gfg_case_new(const gfg_circuit *subject) {
    gfg_case c;
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        c.bits[port] = GFG_NEW(subject->ctx, uint8_t, subject->ports.at[port].bits.len);
    return c;
}

/* Only binary fields are masked. */
gfg_case gfg_shared_case(const gfg_circuit *subject, const gfg_spec *spec, gfg_case plain,
                         gfg_random *random) {
    const gfg_case c = gfg_case_new(subject);
    for (gfg_port port = 0; port < (int)GFG_INPUTS; port++) {
        const int first = spec->widths[port];
        memcpy(c.bits[port], plain.bits[port], (size_t)first);
        for (int i = first; i < subject->ports.at[port].bits.len; i++) {
            c.bits[port][i] = (uint8_t)gfg_random_below(random, 2);
            if (first)
                c.bits[port][i % first] ^= c.bits[port][i];
        }
    }
    return c;
}

gfg_case gfg_case_of(const gfg_circuit *subject, const gfg_core *core,
                     gfg_elt *const operands[GFG_OPERANDS]) {
    const gfg_case c = gfg_case_new(subject);
    for (gfg_port port = 0; port < (int)GFG_OPERANDS; port++)
        gfg_values_to_wires(c.bits[port], core->field.fq, gfg_layout_of(core, port),
                            operands[port]);
    return c;
}

gfg_cases gfg_sample_cases(const gfg_circuit *subject, const gfg_spec *spec, int count) {
    const gfg_case plain = gfg_plain_case(spec);
    gfg_random random = {1};
    gfg_cases cases = {0};
    while (cases.len < count) {
        spec->draw(spec, plain, cases.len, &random);
        const gfg_case c = gfg_shared_case(subject, spec, plain, &random);
        GFG_PUSH(spec->ctx, cases, c);
    }
    return cases;
}

int gfg_input_count(const gfg_spec *spec) {
    int digits = 0;
    for (int port = 0; port < GFG_OPERANDS; port++)
        digits += spec->widths[port] / spec->digit_bits;
    return spec->shares > 1 ? INT32_MAX : gfg_power(gfg_big_int(spec->radix), digits);
}

gfg_cases gfg_numbered_cases(const gfg_circuit *subject, const gfg_spec *spec, int first,
                             int count) {
    const int radix = gfg_big_int(spec->radix);
    gfg_cases cases = {0};
    while (cases.len < count) {
        const gfg_case c = gfg_case_new(subject);
        int rest = first + cases.len;
        for (int port = 0; port < GFG_OPERANDS; port++)
            for (int i = 0; i < spec->widths[port] / spec->digit_bits; i++, rest /= radix)
                gfg_set_digit(spec, c.bits[port], i, gfg_big_of(rest % radix));
        GFG_PUSH(spec->ctx, cases, c);
    }
    return cases;
}

gfg_case gfg_summed_case(const gfg_spec *spec, gfg_case c) {
    const gfg_case plain = gfg_plain_case(spec);
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        for (int i = 0; i < spec->shares * spec->widths[port]; i++) {
            uint8_t *sum = &plain.bits[port][i % spec->widths[port]];
            *sum = (*sum | c.bits[port][i]) & GFG_BIT_UNKNOWN ? GFG_BIT_UNKNOWN
                                                              : *sum ^ c.bits[port][i];
        }
    return plain;
}

void gfg_load_cases(uint64_t *values, const gfg_circuit *subject, const gfg_case *cases,
                    int count) {
    for (int port = 0; port < GFG_INPUTS; port++)
        for (int i = 0; i < subject->ports.at[port].bits.len; i++) {
            uint64_t word = 0;
            for (int lane = 0; lane < count; lane++)
                word |= (uint64_t)cases[lane].bits[port][i] << lane;
            values[subject->ports.at[port].bits.at[i] >> 1] = word;
        }
}

void gfg_run_cases(const gfg_circuit *two_valued, gfg_cases cases) {
    const uint64_t mark = gfg_mark(two_valued->ctx);
    uint64_t *values = GFG_NEW(two_valued->ctx, uint64_t, two_valued->gates.len);
    const gfg_ints result = two_valued->ports.at[GFG_PORT_C].bits;
    for (int first = 0; first < cases.len; first += LANES) {
        const gfg_case *batch = cases.at + first;
        const int count = GFG_MIN(LANES, cases.len - first), width = result.len / 2;
        gfg_poll(two_valued->ctx);
        gfg_load_cases(values, two_valued, batch, count);
        gfg_evaluate(two_valued, values, 1);
        for (int i = 0; i < width; i++)
            for (int lane = 0; lane < count; lane++)
                batch[lane].bits[GFG_PORT_C][i] =
                    (uint8_t)(gfg_word_of(values, result.at[width + i]) >> lane & 1
                                  ? GFG_BIT_UNKNOWN
                                  : gfg_word_of(values, result.at[i]) >> lane & 1);
    }
    gfg_release(two_valued->ctx, mark);
}

/* The reference's result for the operands of a plain case. */
static const uint8_t *expected_for(const gfg_spec *spec, gfg_case plain) {
    plain.bits[GFG_PORT_C] = GFG_NEW(spec->ctx, uint8_t, spec->widths[GFG_PORT_C]);
    spec->compute(spec, plain);
    return plain.bits[GFG_PORT_C];
}

gfg_case_result gfg_check_case(const gfg_spec *spec, gfg_case c) {
    const uint64_t mark = gfg_mark(spec->ctx);
    const gfg_case plain = gfg_summed_case(spec, c);
    const uint8_t *expected = expected_for(spec, plain), *got = plain.bits[GFG_PORT_C];
    gfg_case_result result = GFG_CASE_RIGHT;
    for (int i = 0; i < spec->widths[GFG_PORT_C] && result != GFG_CASE_WRONG; i++)
        if (got[i] != expected[i])
            result = got[i] == GFG_BIT_UNKNOWN ? GFG_CASE_UNKNOWN : GFG_CASE_WRONG;
    gfg_release(spec->ctx, mark);
    return result;
}

static const char *bus_text(const gfg_spec *spec, gfg_port bus, const uint8_t *bits) {
    gfg_text out = gfg_text_new(spec->ctx);
    const bool has_names = gfg_hides_buses(spec->named);
    for (const gfg_named_port *port = spec->named.at; port < spec->named.at + spec->named.len;
         port++)
        if (port->bus == bus)
            gfg_print(&out, "%s%s%s%s", out.len ? " " : "", has_names ? port->name : "",
                      has_names ? "=" : "",
                      gfg_wires_hex(out.ctx, bits + port->first, port->width));
    return out.len ? out.at : NULL;
}

gfg_mismatch gfg_case_mismatch(const gfg_spec *spec, gfg_case c) {
    const gfg_case plain = gfg_summed_case(spec, c);
    gfg_mismatch m = {.expected = bus_text(spec, GFG_PORT_C, expected_for(spec, plain)),
                      .got = bus_text(spec, GFG_PORT_C, plain.bits[GFG_PORT_C])};
    for (gfg_port port = 0; port < (int)GFG_OPERANDS; port++)
        m.operands[port] = bus_text(spec, port, plain.bits[port]);
    return m;
}
