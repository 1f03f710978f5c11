#include "proof/witness.h"

#include <string.h>

#include "core/vectors.h"

enum { LANES = 64, ROUNDS = 16 };

typedef struct {
    const gfg_subject *subject;
    const gfg_core *core;
    gfg_vectors vectors;
    uint64_t *values;
    gfg_mismatch cases[LANES]; /* Each lane's operands and the reference's result. */
} bench;

/* Puts an element on a slot of a port, which must still be zero. */
static void apply(bench *b, int lane, int port, int slot, gfg_elt value) {
    const gfg_fq *fq = b->subject->fq;
    for (int i = 0, bits = gfg_fq_pack(fq, value); i < fq->bits; i++)
        b->values[b->subject->inputs[port].at[slot * fq->bits + i]] |= (uint64_t)(bits >> i & 1)
                                                                       << lane;
}

static void record_case(bench *b, int lane) {
    for (int port = 0; port < GFG_OPERANDS; port++)
        if (b->subject->inputs[port].len)
            b->cases[lane].operands[port] =
                gfg_port_hex(b->core, (gfg_port)port, b->vectors.values[port]);
    b->cases[lane].expected = gfg_port_hex(b->core, GFG_PORT_C, b->vectors.values[GFG_PORT_C]);
}

static void apply_given(bench *b, const gfg_elt *inputs) {
    const gfg_fq *fq = b->subject->fq;
    for (int port = 0, first = 1; port < GFG_INPUTS; port++) {
        const gfg_layout layout = gfg_layout_of(b->core, (gfg_port)port);
        gfg_elt *sum = b->vectors.values[port];
        for (int i = 0; i < gfg_layout_size(layout); i++) {
            sum[i] = 0;
            for (int share = 0; inputs && share < layout.shares; share++) {
                const int slot = gfg_layout_slot(layout, share, i);
                apply(b, 0, port, slot, inputs[first + slot]);
                sum[i] = fq->add[sum[i]][inputs[first + slot]];
            }
        }
        first += layout.shares * gfg_layout_size(layout);
    }
    gfg_vectors_compute(&b->vectors);
    record_case(b, 0);
}

static void apply_next_vector(bench *b, int lane) {
    gfg_vectors_next(&b->vectors);
    for (int port = 0; port < GFG_OPERANDS; port++) {
        const gfg_layout layout = gfg_layout_of(b->core, (gfg_port)port);
        for (int i = 0; i < gfg_layout_size(layout); i++)
            apply(b, lane, port, gfg_layout_slot(layout, 0, i), b->vectors.values[port][i]);
    }
    record_case(b, lane);
}

/* Reads the raw bits, since a wrong result need not be an element at all. */
static char *result_hex(const bench *b, int lane) {
    const gfg_ints output = b->subject->output;
    const int width = output.len / b->core->protection.shares, digits = (width + 3) / 4;
    char *hex = GFG_NEW(b->subject->fq->ctx, char, digits + 1);
    for (int d = 0; d < digits; d++) {
        int nibble = 0;
        for (int share = 0; share < output.len; share += width)
            for (int bit = 4 * d; bit < GFG_MIN(4 * d + 4, width); bit++)
                nibble ^= (int)(b->values[output.at[share + bit]] >> lane & 1) << bit % 4;
        hex[digits - 1 - d] = "0123456789abcdef"[nibble];
    }
    return hex;
}

bool gfg_find_witness(gfg_mismatch *out, const gfg_subject *subject, const gfg_core *core,
                      const gfg_elt *inputs) {
    gfg_ctx *ctx = subject->fq->ctx;
    bench b = {.subject = subject,
               .core = core,
               .vectors = gfg_vectors_new(core, 1),
               .values = GFG_NEW(ctx, uint64_t, subject->top->nets.len)};
    for (int round = 0; round < ROUNDS; round++) {
        memset(b.values, 0, (size_t)subject->top->nets.len * sizeof *b.values);
        apply_given(&b, inputs);
        for (int lane = 1; lane < LANES; lane++)
            apply_next_vector(&b, lane);
        gfg_model_simulate(ctx, subject->circuit, subject->top, b.values);
        for (int lane = 0; lane < LANES; lane++) {
            *out = b.cases[lane];
            out->got = result_hex(&b, lane);
            if (!gfg_equal(out->expected, out->got))
                return true;
        }
    }
    return false;
}
