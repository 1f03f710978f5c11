#include "proof/witness.h"

#include <string.h>

#include "core/vectors.h"

enum { LANES = 64, ROUNDS = 16 };

typedef struct {
    const gfg_subject *subject;
    const gfg_field *field;
    uint64_t *values;
    gfg_elt *operands[2]; /* Row `lane` is what that lane's shares sum to. */
} bench;

/* Puts a coefficient on the element `slot` of a port, which must still be zero. */
static void apply(bench *b, int lane, gfg_port port, int slot, gfg_elt value) {
    const gfg_fq *fq = b->field->fq;
    const int n = b->field->n;
    for (int i = 0; i < fq->bits; i++)
        b->values[b->subject->inputs[port].at[slot * fq->bits + i]] |=
            (uint64_t)(gfg_fq_pack(fq, value) >> i & 1) << lane;
    if (port != GFG_PORT_R)
        b->operands[port][lane * n + gfg_field_position(b->field, slot % n)] = value;
}

static void apply_node(bench *b, int node) {
    for (int port = 0, slot = node - 1; port < GFG_PORTS && slot >= 0; port++) {
        const int width = b->subject->inputs[port].len / b->field->fq->bits;
        if (slot < width)
            apply(b, 0, (gfg_port)port, slot, 1);
        slot -= width;
    }
}

/* Reads the raw bits, since a wrong result need not be an element at all. */
static char *result_hex(const bench *b, int lane) {
    const int width = gfg_field_width(b->field), digits = (width + 3) / 4;
    char *hex = GFG_NEW(b->field->fq->ctx, char, digits + 1);
    for (int d = 0; d < digits; d++) {
        int nibble = 0;
        for (int share = 0; share < b->subject->output.len; share += width)
            for (int bit = 4 * d; bit < GFG_MIN(4 * d + 4, width); bit++)
                nibble ^= (int)(b->values[b->subject->output.at[share + bit]] >> lane & 1)
                          << bit % 4;
        hex[digits - 1 - d] = "0123456789abcdef"[nibble];
    }
    return hex;
}

static bool find_wrong_lane(gfg_witness *out, const bench *b, const gfg_vectors *vectors) {
    for (ptrdiff_t lane = 0; lane < LANES; lane++) {
        const gfg_elt *x = b->operands[0] + lane * b->field->n,
                      *y = b->operands[1] + lane * b->field->n;
        gfg_reference_mul(vectors->c, vectors->reference, x, y);
        *out = (gfg_witness){gfg_element_hex(b->field, x), gfg_element_hex(b->field, y),
                             gfg_element_hex(b->field, vectors->c), result_hex(b, (int)lane)};
        if (!gfg_equal(out->expected, out->got))
            return true;
    }
    return false;
}

bool gfg_find_witness(gfg_witness *out, const gfg_subject *subject, const gfg_field *field,
                      int a_input, int b_input) {
    gfg_ctx *ctx = field->fq->ctx;
    const int n = field->n;
    gfg_vectors vectors = gfg_vectors_new(field, 1);
    uint64_t *values = GFG_NEW(ctx, uint64_t, subject->top->nets.len);
    for (int round = 0; round < ROUNDS; round++) {
        memset(values, 0, (size_t)subject->top->nets.len * sizeof *values);
        bench b = {
            subject,
            field,
            values,
            {GFG_NEW(ctx, gfg_elt, (int64_t)LANES * n), GFG_NEW(ctx, gfg_elt, (int64_t)LANES * n)}};
        apply_node(&b, a_input);
        apply_node(&b, b_input);
        for (int lane = 1; lane < LANES; lane++) {
            gfg_vectors_next(&vectors);
            for (int i = 0; i < n; i++) {
                apply(&b, lane, GFG_PORT_A, gfg_field_position(field, i), vectors.a[i]);
                apply(&b, lane, GFG_PORT_B, gfg_field_position(field, i), vectors.b[i]);
            }
        }
        gfg_model_simulate(ctx, subject->circuit, subject->top, values);
        if (find_wrong_lane(out, &b, &vectors))
            return true;
    }
    return false;
}
