/* Takes the clock out of a kept cell that is proved to keep its protocol. */
#include "check/circuit/elaborate.h"
#include "check/circuit/flatten.h"
#include "check/proof/parts.h"
#include "hardware/graph/control.h"

typedef struct {
    int kind, width;
} cell;

static gfg_ints pins_of(gfg_circuit *circuit, const void *logic, gfg_ints inputs) {
    const cell *own = logic;
    return gfg_keep(circuit, own->kind, inputs, own->width);
}

/* The result moves on by one register in each interval. The protocol promises nothing of one that
 * is not valid. */
static gfg_module *stand_in_for(const gfg_interface *face, const cell *logic) {
    const gfg_timing *timing = &face->timing;
    gfg_module *m = gfg_module_new(face->ctx, face->name, NULL, gfg_ports_of(face));
    const gfg_control control = gfg_draw_control(m, timing);
    gfg_expr *result = gfg_wire(m, "result", logic->width);
    m->path = (gfg_leaf){logic, pins_of, .result = result};
    for (int age = 0; age < timing->latency; age += timing->interval)
        result =
            gfg_load(gfg_flip_flops(m, gfg_format(m->ctx, "after_%d", age), logic->width, NULL),
                     control.takes, result);
    gfg_expr *unknown = gfg_expr_new(m, (gfg_expr){GFG_EXPR_UNKNOWN, .width = logic->width});
    gfg_assign(m, "c", gfg_choice(m, gfg_named(m, "out_valid"), result, unknown), NULL);
    return m;
}

/* The pins of a cell follow one another, from its first output on. Any that its interface lacks is
 * unknown. */
void gfg_put_stand_ins(gfg_circuit *c, const gfg_claim *claim, const int *kinds) {
    gfg_ints inputs = {0}, outputs = gfg_word(c->ctx, 0, GFG_LOW);
    for (int g = 1, end = c->gates.len; g < end; g++) {
        const gfg_gate pin = c->gates.at[g];
        for (int k = 0; pin.kind == GFG_GATE_PIN && pin.in[2] == 0 && k < claim->parts.len; k++)
            if ((kinds ? kinds[k] : k) == pin.in[1]) {
                const gfg_interface *face = &claim->parts.at[k].face;
                c->origin = pin.origin;
                gfg_pin_inputs(&inputs, c, &pin);
                outputs =
                    gfg_flatten_into(c, stand_in_for(face, &(cell){k, face->widths[GFG_PORT_C]}),
                                     inputs, (gfg_names){0});
            }
        if (pin.kind == GFG_GATE_PIN)
            c->gates.at[g] =
                pin.in[2] < outputs.len
                    ? (gfg_gate){GFG_GATE_WIRE, true, {outputs.at[pin.in[2]], 1}, pin.origin}
                    : (gfg_gate){GFG_GATE_UNKNOWN, true, {GFG_CAUSE_BLACK_BOX}, pin.origin};
    }
}
