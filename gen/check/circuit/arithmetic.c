#include "check/circuit/arithmetic.h"

static gfg_signal sign_of(gfg_ints x, bool is_signed) {
    return is_signed && x.len ? x.at[x.len - 1] : GFG_LOW;
}

/* Bits `first` and up of x, with `fill` on both sides of it. */
static gfg_ints window(gfg_circuit *c, gfg_ints x, int first, int width, gfg_signal fill) {
    const gfg_ints out = gfg_word(c->ctx, width, fill);
    for (int i = GFG_MAX(0, -first); i < GFG_MIN(width, x.len - first); i++)
        out.at[i] = x.at[first + i];
    return out;
}

gfg_ints gfg_word_fit(gfg_circuit *circuit, gfg_ints x, int width, bool is_signed) {
    return window(circuit, x, 0, width, sign_of(x, is_signed));
}

gfg_signal gfg_word_any(gfg_circuit *circuit, gfg_ints x) {
    gfg_signal any = GFG_LOW;
    for (int i = 0; i < x.len; i++)
        any = gfg_or(circuit, any, x.at[i]);
    return any;
}

gfg_ints gfg_word_mux(gfg_circuit *circuit, gfg_signal select, gfg_ints high, gfg_ints low) {
    const gfg_ints out = gfg_word(circuit->ctx, low.len, GFG_LOW);
    for (int i = 0; i < out.len; i++)
        out.at[i] = gfg_mux(circuit, select, high.at[i], low.at[i]);
    return out;
}

gfg_signal gfg_word_equal(gfg_circuit *circuit, gfg_ints x, gfg_ints y) {
    gfg_signal equal = GFG_HIGH;
    for (int i = 0; i < x.len; i++)
        equal = gfg_and(circuit, equal, gfg_xor(circuit, x.at[i], y.at[i]) ^ 1);
    return equal;
}

gfg_signal gfg_word_less(gfg_circuit *circuit, gfg_ints x, gfg_ints y, bool is_signed) {
    gfg_signal less = GFG_LOW;
    for (int i = 0; i < x.len; i++)
        less = gfg_mux(circuit, gfg_xor(circuit, x.at[i], y.at[i]),
                       y.at[i] ^ (is_signed && i == x.len - 1), less);
    return less;
}

gfg_ints gfg_word_add(gfg_circuit *circuit, gfg_ints x, gfg_ints y, bool subtract) {
    const gfg_ints out = gfg_word(circuit->ctx, x.len, GFG_LOW);
    gfg_signal carry = subtract;
    for (int i = 0; i < x.len; i++) {
        const gfg_signal differ = gfg_xor(circuit, x.at[i], y.at[i] ^ subtract);
        out.at[i] = gfg_xor(circuit, differ, carry);
        carry = gfg_mux(circuit, differ, carry, y.at[i] ^ subtract);
    }
    return out;
}

gfg_ints gfg_word_negate(gfg_circuit *circuit, gfg_ints x) {
    return gfg_word_add(circuit, gfg_word(circuit->ctx, x.len, GFG_LOW), x, true);
}

gfg_ints gfg_word_mul(gfg_circuit *circuit, gfg_ints x, gfg_ints y) {
    const gfg_ints zero = gfg_word(circuit->ctx, x.len, GFG_LOW);
    gfg_ints sum = zero;
    for (int i = 0; i < y.len; i++)
        if (y.at[i] != GFG_LOW)
            sum = gfg_word_add(
                circuit, sum,
                gfg_word_mux(circuit, y.at[i], window(circuit, x, -i, x.len, GFG_LOW), zero),
                false);
    return sum;
}

static gfg_ints negated_if(gfg_circuit *c, gfg_signal condition, gfg_ints x) {
    return condition == GFG_LOW ? x : gfg_word_mux(c, condition, gfg_word_negate(c, x), x);
}

gfg_ints gfg_word_divide(gfg_circuit *circuit, gfg_ints x, gfg_ints y, bool is_signed,
                         bool remainder) {
    const gfg_signal x_sign = sign_of(x, is_signed), y_sign = sign_of(y, is_signed);
    const gfg_ints dividend = negated_if(circuit, x_sign, x),
                   quotient = gfg_word(circuit->ctx, x.len, GFG_LOW);
    gfg_ints divisor = negated_if(circuit, y_sign, y);
    while (divisor.len && divisor.at[divisor.len - 1] == GFG_LOW)
        divisor.len--;
    gfg_ints rest = gfg_word(circuit->ctx, divisor.len, GFG_LOW);
    const gfg_ints wide = gfg_word_fit(circuit, divisor, divisor.len + 1, false);
    for (int i = x.len - 1; i >= 0; i--) {
        const gfg_ints trial = window(circuit, rest, -1, wide.len, dividend.at[i]);
        quotient.at[i] = gfg_word_less(circuit, trial, wide, false) ^ 1;
        rest =
            gfg_word_mux(circuit, quotient.at[i], gfg_word_add(circuit, trial, wide, true), trial);
        rest.len--;
    }
    const gfg_ints out =
        remainder ? negated_if(circuit, x_sign, gfg_word_fit(circuit, rest, x.len, false))
                  : negated_if(circuit, gfg_xor(circuit, x_sign, y_sign), quotient);
    return gfg_word_mux(circuit, gfg_word_any(circuit, y), out,
                        gfg_word(circuit->ctx, x.len, gfg_unknown(circuit, GFG_CAUSE_X)));
}

/* The longest steps come first, so that each leaves fewer bits to move. */
gfg_ints gfg_word_shift_right(gfg_circuit *circuit, gfg_ints x, gfg_ints amount, gfg_signal fill,
                              int width) {
    int steps = 0;
    while (steps < amount.len && 1 << steps < x.len)
        steps++;
    const gfg_signal beyond =
        gfg_word_any(circuit, window(circuit, amount, steps, amount.len - steps, GFG_LOW));
    for (int step = steps - 1; step >= 0; step--) {
        const int needed = GFG_MIN(x.len, width + (1 << step) - 1);
        x = gfg_word_mux(circuit, amount.at[step], window(circuit, x, 1 << step, needed, fill),
                         window(circuit, x, 0, needed, fill));
    }
    return gfg_word_mux(circuit, beyond, gfg_word(circuit->ctx, width, fill),
                        window(circuit, x, 0, width, fill));
}

static gfg_ints reversed(gfg_circuit *c, gfg_ints x) {
    const gfg_ints out = gfg_word(c->ctx, x.len, GFG_LOW);
    for (int i = 0; i < x.len; i++)
        out.at[i] = x.at[x.len - 1 - i];
    return out;
}

gfg_ints gfg_word_shift_left(gfg_circuit *circuit, gfg_ints x, gfg_ints amount, gfg_signal fill,
                             int width) {
    const gfg_ints backwards = reversed(circuit, window(circuit, x, 0, width, fill));
    return reversed(circuit, gfg_word_shift_right(circuit, backwards, amount, fill, width));
}

/* A chain of bundles holds two inputs in each link. */
gfg_ints gfg_keep(gfg_circuit *circuit, int kind, gfg_ints inputs, int count) {
    gfg_signal chain = GFG_LOW;
    for (int i = (inputs.len + 1) / 2 * 2 - 2; i >= 0; i -= 2)
        chain = gfg_gate_get(circuit, GFG_GATE_BUNDLE, inputs.at[i],
                             i + 1 < inputs.len ? inputs.at[i + 1] : GFG_LOW, chain);
    const gfg_ints outputs = gfg_word(circuit->ctx, count, GFG_LOW);
    for (int i = 0; i < count; i++)
        outputs.at[i] = gfg_gate_get(circuit, GFG_GATE_PIN, chain, kind, i);
    return outputs;
}

gfg_ints gfg_keep_arithmetic(gfg_circuit *circuit, int kind, gfg_ints x, gfg_ints y) {
    const gfg_ints both = gfg_word(circuit->ctx, 2 * x.len, GFG_LOW);
    for (int i = 0; i < both.len; i++)
        both.at[i] = i < x.len ? x.at[i] : y.at[i - x.len];
    return gfg_keep(circuit, kind, both, x.len);
}
