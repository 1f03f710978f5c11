/* Each lane is unrolled, with the parts kept whole. A part that gets whole powers of the operand
 * gives a whole power. The result must be a^e, with e = -1 modulo q^n - 1 and e > 0. */
#include <flint/fmpz.h>
#include <string.h>

#include "check/circuit/elaborate.h"
#include "check/proof/parts.h"

typedef struct {
    const gfg_claim *claim;
    const gfg_circuit *subject;
    int width;
    const gfg_signal *operand;
    const char **known; /* By the gate of a result's first bit. */
} follower;

/* x q^power + y in hexadecimal, from 1 to q^n - 1, so that a power of 0 stays 0. */
static const char *exponent_for(const gfg_field *field, const char *x, int power, const char *y) {
    char *text = GFG_NEW(field->fq->ctx, char, gfg_field_width(field) / 4 + 3);
    fmpz_t sum, other;
    fmpz_init(sum);
    fmpz_init(other);
    fmpz_set_str(sum, x, 16);
    for (int i = 0; i < power; i++)
        fmpz_mul_ui(sum, sum, (ulong)field->fq->q);
    fmpz_set_str(other, y, 16);
    fmpz_add(sum, sum, other);
    fmpz_set_ui(other, (ulong)field->fq->q);
    fmpz_pow_ui(other, other, (ulong)field->n);
    fmpz_sub_ui(other, other, 1);
    fmpz_mod(sum, sum, other);
    fmpz_get_str(text, 16, fmpz_is_zero(sum) ? other : sum);
    fmpz_clear(sum);
    fmpz_clear(other);
    return text;
}

/* NULL unless these signals are the operand, or the whole result of a part on such. */
static const char *exponent_on(const follower *f, const gfg_signal *word) {
    const gfg_gate *first = gfg_gate_of(f->subject, word[0]);
    if (!memcmp(word, f->operand, (size_t)f->width * sizeof *word))
        return "1";
    for (int i = 0; i < f->width; i++) {
        const gfg_gate *pin = gfg_gate_of(f->subject, word[i]);
        if (word[i] & 1 || pin->kind != GFG_GATE_PIN || pin->in[0] != first->in[0] ||
            pin->in[1] != first->in[1] || pin->in[2] != i)
            return NULL;
    }
    return f->known[word[0] >> 1];
}

static const char *exponent_of_result(const follower *f) {
    gfg_ints inputs = gfg_word(f->subject->ctx, 2 * f->width, GFG_LOW);
    for (int g = 1; g < f->subject->gates.len; g++) {
        const gfg_gate *pin = &f->subject->gates.at[g];
        if (pin->kind != GFG_GATE_PIN || pin->in[2] != 0)
            continue;
        const gfg_core *part = &f->claim->parts.at[pin->in[1]].core;
        gfg_pin_inputs(&inputs, f->subject, pin);
        const char *a = exponent_on(f, inputs.at),
                   *b = part->preset->operation->has_b ? exponent_on(f, inputs.at + f->width) : "0";
        f->known[g] = a && b ? exponent_for(&part->field, a, part->preset->power, b) : NULL;
    }
    return exponent_on(f, f->subject->ports.at[GFG_PORT_C].bits.at);
}

gfg_obstacle gfg_follow_exponents(const gfg_circuit *circuit, const gfg_claim *claim) {
    gfg_ctx *ctx = circuit->ctx;
    const gfg_field *field = &claim->core.field;
    const int width = gfg_field_width(field), port = gfg_circuit_port_find(circuit, "c");
    gfg_interface face = claim->face;
    face.widths[GFG_PORT_C] = width;
    gfg_circuit lane = *circuit;
    lane.ports.at = memcpy(GFG_NEW(ctx, gfg_circuit_port, lane.ports.len), lane.ports.at,
                           (size_t)lane.ports.len * sizeof *lane.ports.at);
    for (int first = 0; first < claim->face.widths[GFG_PORT_C]; first += width) {
        const uint64_t mark = gfg_mark(ctx);
        lane.ports.at[port].bits = (gfg_ints){circuit->ports.at[port].bits.at + first, width, 0};
        const gfg_circuit *subject = gfg_unroll(&lane, &face, &claim->conditions, false),
                          *named = circuit->elaborated;
        const char *exponent = exponent_of_result(
            &(follower){claim, subject, width, subject->ports.at[GFG_PORT_A].bits.at + first,
                        GFG_NEW(ctx, const char *, subject->gates.len)});
        if (!exponent || !gfg_equal(exponent, exponent_for(field, "-1", 0, "0")))
            return gfg_obstacle_at(
                named, gfg_port_signals(named, "c").at[first] >> 1,
                exponent
                    ? gfg_format(ctx, "is a^0x%s, and not the inverse", gfg_excerpt(ctx, exponent))
                    : "is no power of a that gfgen can follow, when the result is due");
        gfg_release(ctx, mark);
    }
    return (gfg_obstacle){0};
}
