#include "check/circuit/circuit.h"

#include <string.h>

#include "base/random.h"

gfg_circuit *gfg_circuit_new(gfg_ctx *ctx, const gfg_circuit *from) {
    gfg_circuit *circuit = GFG_NEW(ctx, gfg_circuit, 1);
    circuit->ctx = ctx;
    circuit->elaborated = from && from->elaborated ? from->elaborated : from;
    GFG_RESERVE(ctx, circuit->slots, 1);
    GFG_PUSH(ctx, circuit->gates, (gfg_gate){.kind = GFG_GATE_ZERO});
    GFG_PUSH(ctx, circuit->labels, (gfg_label){.scope = ""});
    GFG_RESERVE(ctx, circuit->ports, 1);
    GFG_RESERVE(ctx, circuit->conditions, 1);
    return circuit;
}

int gfg_circuit_port_find(const gfg_circuit *circuit, const char *name) {
    for (int p = 0; p < circuit->ports.len; p++)
        if (gfg_equal(circuit->ports.at[p].name, name))
            return p;
    return -1;
}

gfg_ints gfg_circuit_port_add(gfg_circuit *circuit, const char *name, int width, bool is_output) {
    const gfg_ints bits = gfg_word(circuit->ctx, width, GFG_LOW);
    for (int i = 0; i < width && !is_output; i++)
        bits.at[i] =
            gfg_gate_add(circuit, (gfg_gate){GFG_GATE_INPUT, .in = {circuit->ports.len, i}});
    GFG_PUSH(circuit->ctx, circuit->ports, (gfg_circuit_port){name, bits, is_output, false});
    return bits;
}

gfg_signal gfg_gate_add(gfg_circuit *circuit, gfg_gate gate) {
    if (circuit->gates.len == GFG_MAX_GATES) {
        const char *source =
            circuit->elaborated ? NULL : circuit->labels.at[circuit->origin].source;
        gfg_reject(circuit->ctx, "the circuit is over the limit of 2^26 gates and wires.%s%s",
                   source ? "\nIt reaches that at " : "", source ? source : "");
    }
    gate.origin = circuit->origin;
    GFG_PUSH(circuit->ctx, circuit->gates, gate);
    return 2 * (circuit->gates.len - 1);
}

/* The slot that has an equal gate, or else the empty one where that belongs. */
static int *slot_of(const gfg_circuit *c, const gfg_gate *gate) {
    const uint32_t *in = (const uint32_t *)gate->in, mask = (uint32_t)c->slots.len - 1;
    const uint64_t first = gfg_mix((uint64_t)in[0] << 32 | in[1]);
    for (uint64_t at = gfg_mix(first ^ ((uint64_t)in[2] << 8 | gate->kind));; at++) {
        int *slot = &c->slots.at[at & mask];
        const gfg_gate *other = &c->gates.at[*slot];
        if (!*slot || (other->kind == gate->kind && !memcmp(other->in, in, sizeof gate->in)))
            return slot;
    }
}

static void make_room(gfg_circuit *c) {
    if (3 * c->gates.len < 2 * c->slots.len)
        return;
    const int size = 1 << gfg_width_for(3 * c->gates.len / 2 + 1);
    GFG_RESERVE(c->ctx, c->slots, size);
    c->slots.len = size;
    memset(c->slots.at, 0, (size_t)size * sizeof(int));
    for (int g = c->gates.len - 1; g > 0; g--)
        if (c->gates.at[g].kind != GFG_GATE_INPUT && c->gates.at[g].kind != GFG_GATE_REGISTER)
            *slot_of(c, &c->gates.at[g]) = g;
}

gfg_signal gfg_gate_get(gfg_circuit *circuit, gfg_gate_kind kind, int x, int y, int z) {
    gfg_gate gate = {(uint8_t)kind, kind == GFG_GATE_UNKNOWN, {x, y, z}, 0};
    if (circuit->elaborated) {
        make_room(circuit);
        int *slot = slot_of(circuit, &gate);
        if (*slot)
            return 2 * *slot;
        /* A full circuit is refused below, and must not keep an index that has no gate. */
        *slot = circuit->gates.len % GFG_MAX_GATES;
    }
    for (int i = 0; i < gfg_gate_inputs(&gate); i++)
        gate.doubtful |= gfg_gate_of(circuit, gate.in[i])->doubtful;
    return gfg_gate_add(circuit, gate);
}

gfg_signal gfg_unknown(gfg_circuit *circuit, gfg_cause cause) {
    return gfg_gate_get(circuit, GFG_GATE_UNKNOWN, (int)cause, circuit->origin, 0);
}

/* Of two unknowns that meet, the one that tells the user more: an input, and least of all an x. */
static gfg_signal telling(const gfg_circuit *circuit, gfg_signal x, gfg_signal y) {
    const int first = gfg_gate_of(circuit, x)->in[0], second = gfg_gate_of(circuit, y)->in[0];
    return gfg_is_stray_input(second) > gfg_is_stray_input(first) || first == GFG_CAUSE_X ? y : x;
}

gfg_signal gfg_and(gfg_circuit *circuit, gfg_signal x, gfg_signal y) {
    if (x > y)
        return gfg_and(circuit, y, x);
    if (x <= GFG_HIGH)
        return x ? y : GFG_LOW;
    if (x == y)
        return x;
    if (gfg_is_unknown(circuit, x) && gfg_is_unknown(circuit, y))
        return telling(circuit, x, y);
    if (x == (y ^ 1) && !gfg_gate_of(circuit, x)->doubtful)
        return GFG_LOW;
    return gfg_gate_get(circuit, GFG_GATE_AND, x, y, 0);
}

gfg_signal gfg_or(gfg_circuit *circuit, gfg_signal x, gfg_signal y) {
    return gfg_and(circuit, x ^ 1, y ^ 1) ^ 1;
}

gfg_signal gfg_xor(gfg_circuit *circuit, gfg_signal x, gfg_signal y) {
    const int inverted = (x ^ y) & 1, first = GFG_MIN(x, y) & ~1, second = GFG_MAX(x, y) & ~1;
    if (gfg_is_unknown(circuit, first))
        return gfg_is_unknown(circuit, second) ? telling(circuit, first, second) : first;
    if (first == GFG_LOW || gfg_is_unknown(circuit, second))
        return second ^ inverted;
    if (first == second && !gfg_gate_of(circuit, first)->doubtful)
        return inverted;
    return gfg_gate_get(circuit, GFG_GATE_XOR, first, second, 0) ^ inverted;
}

/* The z for which sum = term ^ z, if one gate shows it. Otherwise -1. */
static gfg_signal other_term(const gfg_circuit *circuit, gfg_signal sum, gfg_signal term) {
    const gfg_gate *gate = gfg_gate_of(circuit, sum);
    if (sum == (term ^ 1))
        return GFG_HIGH;
    for (int i = 0; i < 2 && gate->kind == GFG_GATE_XOR; i++)
        if (gate->in[i] == (term & ~1))
            return gate->in[1 - i] ^ ((sum ^ term) & 1);
    return -1;
}

gfg_signal gfg_mux(gfg_circuit *circuit, gfg_signal select, gfg_signal high, gfg_signal low) {
    if (select & 1)
        return gfg_mux(circuit, select ^ 1, low, high);
    const bool high_unknown = gfg_is_unknown(circuit, high),
               low_unknown = gfg_is_unknown(circuit, low);
    if (select == GFG_LOW || high == low)
        return low;
    if (high_unknown || low_unknown) {
        const gfg_signal data = !low_unknown   ? high
                                : high_unknown ? telling(circuit, low, high)
                                               : low;
        if (gfg_is_unknown(circuit, select))
            return telling(circuit, select, data);
        if (high_unknown && low_unknown)
            return data;
    }
    if (high <= GFG_HIGH)
        return gfg_and(circuit, select ^ 1, low ^ high) ^ high;
    if (low <= GFG_HIGH)
        return gfg_and(circuit, select, high ^ low) ^ low;
    /* "if (s) y = y ^ z" is how most people write a product. */
    for (int side = 0; side < 2; side++) {
        const gfg_signal term = side ? high : low, z = other_term(circuit, side ? low : high, term);
        if (z >= 0)
            return gfg_xor(circuit, term, gfg_and(circuit, select ^ side, z));
    }
    return gfg_gate_get(circuit, GFG_GATE_MUX, select, high, low);
}

gfg_ints gfg_word(gfg_ctx *ctx, int width, gfg_signal fill) {
    return (gfg_ints){gfg_filled(ctx, width, fill), width, width};
}

gfg_signal gfg_taint(gfg_circuit *circuit, gfg_ints word) {
    gfg_signal taint = GFG_LOW;
    for (int i = 0; i < word.len; i++)
        taint = gfg_xor(circuit, taint, gfg_xor(circuit, word.at[i], word.at[i]));
    return taint;
}

void gfg_circuit_check(const gfg_circuit *circuit) {
    for (int g = 1; g < circuit->gates.len; g++)
        for (int i = 0; i < gfg_gate_inputs(&circuit->gates.at[g]); i++)
            GFG_ASSERT(circuit->ctx, circuit->gates.at[g].in[i] >> 1 <
                                         (circuit->elaborated ? g : circuit->gates.len));
}
