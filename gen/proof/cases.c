#include "proof/cases.h"

enum { LANES = 64 };

gfg_case gfg_case_new(const gfg_circuit *subject) {
    gfg_case c;
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        c.bits[port] = GFG_NEW(subject->ctx, uint8_t, subject->ports.at[port].bits.len);
    return c;
}

static void put_values(uint8_t *bits, const gfg_core *core, gfg_port port, const gfg_elt *values) {
    const gfg_fq *fq = core->field.fq;
    const gfg_layout layout = gfg_layout_of(core, port);
    for (int i = 0; i < gfg_layout_size(layout); i++)
        for (int b = 0, pattern = gfg_fq_pack(fq, values[i]); b < fq->bits; b++)
            bits[gfg_layout_slot(layout, 0, i) * fq->bits + b] = pattern >> b & 1;
}

static int share_width(const gfg_core *core, gfg_port port) {
    return gfg_layout_size(gfg_layout_of(core, port)) * core->field.fq->bits;
}

/* Only binary fields are masked. */
gfg_case gfg_case_of(const gfg_circuit *subject, const gfg_core *core,
                     gfg_elt *const operands[GFG_OPERANDS], gfg_random *random) {
    const gfg_case c = gfg_case_new(subject);
    for (gfg_port port = 0; port < (int)GFG_INPUTS; port++) {
        const int first = port == GFG_PORT_R ? 0 : share_width(core, port);
        if (port != GFG_PORT_R)
            put_values(c.bits[port], core, port, operands[port]);
        for (int i = first; random && i < subject->ports.at[port].bits.len; i++) {
            c.bits[port][i] = (uint8_t)gfg_random_below(random, 2);
            if (first)
                c.bits[port][i % first] ^= c.bits[port][i];
        }
    }
    return c;
}

gfg_cases gfg_sample_cases(const gfg_circuit *subject, const gfg_core *core, int count) {
    gfg_vectors v = gfg_vectors_new(core, 1);
    gfg_cases cases = {0};
    while (cases.len < count) {
        gfg_vectors_next(&v);
        const gfg_case c = gfg_case_of(subject, core, v.values, &v.random);
        GFG_PUSH(core->field.fq->ctx, cases, c);
    }
    return cases;
}

int gfg_input_count(const gfg_core *core) {
    int size = 0;
    for (int port = 0; port < GFG_OPERANDS; port++)
        size += gfg_layout_size(gfg_layout_of(core, (gfg_port)port));
    return gfg_core_masked(core) ? INT32_MAX : gfg_power(core->field.fq->q, size);
}

gfg_cases gfg_numbered_cases(const gfg_circuit *subject, const gfg_core *core, int first,
                             int count) {
    const int q = core->field.fq->q;
    gfg_vectors v = gfg_vectors_new(core, 0);
    gfg_cases cases = {0};
    while (cases.len < count) {
        for (int port = 0, rest = first + cases.len; port < GFG_OPERANDS; port++)
            for (int i = 0; i < gfg_layout_size(gfg_layout_of(core, (gfg_port)port));
                 i++, rest /= q)
                v.values[port][i] = (gfg_elt)(rest % q);
        const gfg_case c = gfg_case_of(subject, core, v.values, NULL);
        GFG_PUSH(core->field.fq->ctx, cases, c);
    }
    return cases;
}

static int summed_bit(const gfg_core *core, gfg_case c, gfg_port port, int bit) {
    int sum = 0;
    for (; bit < gfg_port_width(core, port); bit += share_width(core, port)) {
        if (c.bits[port][bit] == GFG_BIT_UNKNOWN)
            return GFG_BIT_UNKNOWN;
        sum ^= c.bits[port][bit];
    }
    return sum;
}

/* Of `count` summed bits from `first` on, or -1 if one is unknown. */
static int pattern_of(const gfg_core *core, gfg_case c, gfg_port port, int first, int count) {
    int pattern = 0;
    for (int b = 0; b < count; b++) {
        const int bit = summed_bit(core, c, port, first + b);
        if (bit == GFG_BIT_UNKNOWN)
            return -1;
        pattern |= bit << b;
    }
    return pattern;
}

bool gfg_case_values(gfg_elt *out, const gfg_core *core, gfg_case c, gfg_port port) {
    const gfg_fq *fq = core->field.fq;
    const gfg_layout layout = gfg_layout_of(core, port);
    for (int i = 0; i < gfg_layout_size(layout); i++) {
        const int pattern =
            pattern_of(core, c, port, gfg_layout_slot(layout, 0, i) * fq->bits, fq->bits);
        const int value = pattern < 0 ? -1 : gfg_fq_unpack(fq, pattern);
        if (value < 0)
            return false;
        out[i] = (gfg_elt)value;
    }
    return true;
}

const char *gfg_case_hex(const gfg_core *core, gfg_case c, gfg_port port) {
    const int width = share_width(core, port), digits = (width + 3) / 4;
    char *hex = GFG_NEW(core->field.fq->ctx, char, digits + 1);
    for (int d = 0; d < digits; d++)
        hex[digits - 1 - d] =
            "x0123456789abcdef"[1 + pattern_of(core, c, port, 4 * d, GFG_MIN(4, width - 4 * d))];
    return hex;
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

gfg_case_result gfg_check_case(gfg_vectors *vectors, gfg_case c) {
    const gfg_core *core = vectors->core;
    const uint64_t mark = gfg_mark(core->field.fq->ctx);
    for (int port = 0; port < GFG_OPERANDS; port++)
        gfg_case_values(vectors->values[port], core, c, (gfg_port)port);
    gfg_vectors_compute(vectors);
    uint8_t *expected = GFG_NEW(core->field.fq->ctx, uint8_t, share_width(core, GFG_PORT_C));
    put_values(expected, core, GFG_PORT_C, vectors->values[GFG_PORT_C]);
    gfg_case_result result = GFG_CASE_RIGHT;
    for (int i = 0; i < share_width(core, GFG_PORT_C) && result != GFG_CASE_WRONG; i++) {
        const int bit = summed_bit(core, c, GFG_PORT_C, i);
        if (bit != expected[i])
            result = bit == GFG_BIT_UNKNOWN ? GFG_CASE_UNKNOWN : GFG_CASE_WRONG;
    }
    gfg_release(core->field.fq->ctx, mark);
    return result;
}

gfg_mismatch gfg_case_mismatch(const gfg_core *core, gfg_case c) {
    gfg_vectors vectors = gfg_vectors_new(core, 0);
    gfg_check_case(&vectors, c);
    gfg_mismatch m = {.expected = gfg_port_hex(core, GFG_PORT_C, vectors.values[GFG_PORT_C]),
                      .got = gfg_case_hex(core, c, GFG_PORT_C)};
    for (int port = 0; port < GFG_OPERANDS; port++)
        if (gfg_port_width(core, (gfg_port)port))
            m.operands[port] = gfg_case_hex(core, c, (gfg_port)port);
    return m;
}
