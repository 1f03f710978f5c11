#include "check/circuit/evaluate.h"

#include "check/circuit/rebuild.h"

/* A value means nothing while its doubt is high. */
typedef struct {
    gfg_signal value, doubt;
} pair;

static pair paired(gfg_circuit *c, gfg_gate_kind kind, const pair in[3]) {
    const pair x = in[0], y = in[1], z = in[2];
    if (kind == GFG_GATE_UNKNOWN)
        return (pair){GFG_LOW, GFG_HIGH};
    if (kind == GFG_GATE_MUX) {
        const gfg_signal value = gfg_mux(c, x.value, y.value, z.value),
                         chosen = gfg_mux(c, x.value, y.doubt, z.doubt);
        if (x.doubt == GFG_LOW)
            return (pair){value, chosen};
        const gfg_signal either = gfg_or(c, y.doubt, z.doubt),
                         differ = gfg_xor(c, y.value, z.value);
        return (pair){value, gfg_mux(c, x.doubt, gfg_or(c, either, differ), chosen)};
    }
    if (kind != GFG_GATE_AND && kind != GFG_GATE_XOR)
        return x;
    const gfg_signal either = gfg_or(c, x.doubt, y.doubt);
    if (kind == GFG_GATE_XOR)
        return (pair){gfg_xor(c, x.value, y.value), either};
    const gfg_signal value = gfg_and(c, x.value, y.value),
                     x_may_be_high = gfg_or(c, x.value, x.doubt),
                     y_may_be_high = gfg_or(c, y.value, y.doubt);
    return (pair){value, gfg_and(c, either, gfg_and(c, x_may_be_high, y_may_be_high))};
}

gfg_circuit *gfg_two_valued(const gfg_circuit *circuit) {
    const gfg_rebuilder r =
        gfg_rebuilder_new(circuit, gfg_cone(circuit, gfg_roots(circuit, false), false));
    gfg_signal *doubts = GFG_NEW(circuit->ctx, gfg_signal, circuit->gates.len);
    gfg_rebuild_inputs(&r);
    for (int k = 0; k < r.order.len; k++) {
        const int g = r.order.at[k];
        const gfg_gate *gate = &circuit->gates.at[g];
        pair in[3] = {{r.map[g], GFG_LOW}};
        for (int i = 0; i < gfg_gate_inputs(gate); i++)
            in[i] = (pair){gfg_rebuilt(&r, gate->in[i]), doubts[gate->in[i] >> 1]};
        const pair out = paired(r.to, gate->kind, in);
        r.map[g] = out.value;
        doubts[g] = out.doubt;
    }
    gfg_rebuild_outputs(&r);
    for (int p = 0; p < circuit->ports.len; p++)
        for (int i = 0; circuit->ports.at[p].is_output && i < circuit->ports.at[p].bits.len; i++)
            GFG_PUSH(circuit->ctx, r.to->ports.at[p].bits,
                     doubts[circuit->ports.at[p].bits.at[i] >> 1]);
    return gfg_pruned(r.to);
}

/* With constants for inputs, an unknown output folds down to its cause. */
gfg_obstacle gfg_cause_for(const gfg_circuit *circuit, uint8_t *const *inputs) {
    const gfg_rebuilder r =
        gfg_rebuilder_new(circuit, gfg_cone(circuit, gfg_roots(circuit, false), false));
    gfg_rebuild_inputs(&r);
    for (int g = 0; g < circuit->gates.len; g++)
        if (circuit->gates.at[g].kind == GFG_GATE_INPUT)
            r.map[g] = inputs[circuit->gates.at[g].in[0]][circuit->gates.at[g].in[1]];
    gfg_rebuild(&r);
    gfg_rebuild_outputs(&r);
    return gfg_first_unknown(gfg_pruned(r.to), false);
}
