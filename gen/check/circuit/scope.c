#include "check/circuit/scope.h"

void gfg_instance_at(const gfg_instance *instance, const char *source) {
    gfg_circuit *c = instance->circuit;
    c->origin = c->labels.len;
    GFG_PUSH(c->ctx, c->labels, (gfg_label){.scope = instance->path, .source = source});
}

gfg_signal gfg_instance_bit(const gfg_instance *instance, int bit) {
    if (bit >= 0)
        return instance->wires[bit];
    return bit == GFG_RTL_0   ? GFG_LOW
           : bit == GFG_RTL_1 ? GFG_HIGH
                              : gfg_unknown(instance->circuit, GFG_CAUSE_X);
}

gfg_ints gfg_instance_word(const gfg_instance *instance, gfg_ints bits) {
    const gfg_ints word = gfg_word(instance->circuit->ctx, bits.len, GFG_LOW);
    for (int i = 0; i < bits.len; i++)
        word.at[i] = gfg_instance_bit(instance, bits.at[i]);
    return word;
}

gfg_ints gfg_instance_port(const gfg_instance *instance, const gfg_rtl_cell *cell,
                           const char *name) {
    const gfg_rtl_item *item = gfg_rtl_item_find(cell, name);
    return item ? gfg_instance_word(instance, item->bits) : (gfg_ints){0};
}

void gfg_drive(gfg_circuit *circuit, gfg_signal wire, gfg_signal driver, bool by_process) {
    gfg_gate *gate = &circuit->gates.at[wire >> 1];
    if (gate->kind != GFG_GATE_WIRE)
        return;
    gate->in[0] = driver;
    gate->in[1 + by_process]++;
}

gfg_signal gfg_register_on(gfg_circuit *circuit, gfg_signal next, gfg_ints triggers) {
    gfg_gate bundle = {.kind = GFG_GATE_BUNDLE};
    if (triggers.len > GFG_LENGTH(bundle.in))
        return gfg_unknown(circuit, GFG_CAUSE_OPERATOR);
    for (int i = 0; i < triggers.len; i++)
        bundle.in[i] = triggers.at[i];
    return gfg_gate_add(
        circuit, (gfg_gate){GFG_GATE_REGISTER, true, {next, gfg_gate_add(circuit, bundle)}, 0});
}
