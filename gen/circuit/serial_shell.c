#include "circuit/serial_shell.h"

#include "circuit/elaborate.h"

/* Over F_3, a negative has its two wires swapped. */
static void add_element(gfg_ints *out, const gfg_netlist *net, const gfg_signal *wires,
                        gfg_term signal) {
    const int bits = net->fq->bits;
    for (int b = 0; b < bits; b++)
        GFG_PUSH(net->fq->ctx, *out,
                 !signal.k ? GFG_LOW : wires[signal.index * bits + (signal.k == 1 ? b : 1 - b)]);
}

/* `inputs` are the wires of its ports, one after another. */
static gfg_ints instantiate(gfg_circuit *c, const gfg_netlist *net, gfg_ints inputs) {
    const int bits = net->fq->bits;
    gfg_signal *wires = GFG_NEW(c->ctx, gfg_signal, (int64_t)net->nodes.len * bits);
    for (int i = 0; i < inputs.len; i++)
        wires[bits + i] = inputs.at[i];
    gfg_ints pins = {0}, outputs = {0};
    GFG_RESERVE(c->ctx, pins, 2 * bits);
    for (int v = gfg_first_gate(net); v < net->nodes.len; v++) {
        const gfg_node *node = &net->nodes.at[v];
        const bool scales = node->op == GFG_SCALE;
        pins.len = 0;
        for (int i = 0; i < gfg_arity(node); i++)
            add_element(&pins, net, wires,
                        scales ? (gfg_term){node->x.index, 1} : gfg_operand(node, i));
        const int kind = scales                ? node->x.k
                         : node->op == GFG_ADD ? GFG_ADDER_CELL
                                               : GFG_MULTIPLIER_CELL;
        const gfg_signal bundle = bits > 1 ? gfg_bundle(c, pins) : GFG_LOW;
        for (int b = 0; b < bits; b++)
            wires[v * bits + b] =
                bits > 1 ? gfg_gate_get(c, GFG_GATE_PIN, bundle, kind, b)
                         : (node->op == GFG_ADD ? gfg_xor : gfg_and)(c, pins.at[0], pins.at[1]);
    }
    for (int o = 0; o < net->outputs.len; o++)
        add_element(&outputs, net, wires, net->outputs.at[o]);
    return outputs;
}

typedef struct {
    gfg_drawing d;
    int steps, digit_bits;
    bool from_top; /* The first digit is at the top of a port. */
    gfg_drawn advance, loads;
} shell;

/* `first` is at the end where the digits start. */
static gfg_drawn in_order(shell *s, gfg_drawn first, gfg_drawn rest) {
    return s->from_top ? gfg_draw_join(&s->d, first, rest) : gfg_draw_join(&s->d, rest, first);
}

/* Puts an operand in a shift register, and returns the digit at its head. What enters at its tail
 * is never read, so the tail loads the operand in every cycle and needs no multiplexer. */
static gfg_drawn digits_of(shell *s, gfg_drawn operand) {
    gfg_drawing *d = &s->d;
    gfg_ctx *ctx = d->circuit->ctx;
    const int width = s->steps * s->digit_bits, rest = width - s->digit_bits;
    const gfg_drawn padded = gfg_draw_wire(
        d, gfg_format(ctx, "%s_padded", operand.text),
        in_order(s, gfg_draw_number(d, width - operand.bits.len, 0), operand), "In whole digits.");
    const gfg_drawn left = gfg_draw_register(d, gfg_format(ctx, "%s_left", operand.text), width,
                                             "The digits still to come.");
    const gfg_drawn shifted =
        in_order(s, gfg_draw_slice(d, left, s->from_top ? 0 : s->digit_bits, rest),
                 gfg_draw_slice(d, padded, s->from_top ? 0 : rest, s->digit_bits));
    gfg_draw_load(d, left, (gfg_drawn){0}, s->advance,
                  gfg_draw_choice(d, s->loads, padded, shifted));
    return gfg_draw_slice(d, left, s->from_top ? rest : 0, s->digit_bits);
}

/* The whole core stands still while a result waits. */
static void draw_control(shell *s) {
    gfg_drawing *d = &s->d;
    const int width = gfg_width_for(s->steps - 1);
    const gfg_drawn rst = gfg_draw_input(d, "rst", 1), in_valid = gfg_draw_input(d, "in_valid", 1),
                    out_ready = gfg_draw_input(d, "out_ready", 1);
    const gfg_drawn busy = gfg_draw_register(d, "busy", 1, "The step is working on a pair.");
    const gfg_drawn full = gfg_draw_register(d, "full", 1, "The result is valid.");
    const gfg_drawn count = s->steps > 1
                                ? gfg_draw_register(d, "count", width, "The steps after this one.")
                                : (gfg_drawn){0};
    s->advance = gfg_draw_wire(d, "advance", gfg_draw_or(d, out_ready, gfg_draw_not(d, full)),
                               "No result is waiting.");
    s->loads =
        gfg_draw_wire(d, "loads", count.text ? gfg_draw_not(d, count) : gfg_draw_number(d, 1, 1),
                      "It is idle, or in its last step.");
    const gfg_drawn takes = gfg_draw_and(d, s->advance, s->loads);
    gfg_draw_output(d, "in_ready", gfg_draw_and(d, takes, gfg_draw_not(d, rst)), true);
    gfg_draw_output(d, "out_valid", gfg_draw_and(d, full, gfg_draw_not(d, rst)), true);
    gfg_draw_load(d, busy, rst, takes, in_valid);
    gfg_draw_load(d, full, rst, s->advance, gfg_draw_and(d, busy, s->loads));
    if (!count.text)
        return;
    const gfg_drawn first = gfg_draw_choice(d, in_valid, gfg_draw_number(d, width, s->steps - 1),
                                            gfg_draw_number(d, width, 0));
    gfg_draw_load(d, count, rst, s->advance,
                  gfg_draw_choice(d, s->loads, first, gfg_draw_less_one(d, count)));
}

gfg_drawing gfg_serial_shell(const gfg_core *core, const gfg_netlist *step) {
    const gfg_drawn none = {0};
    const int width = gfg_field_width(&core->field);
    shell s = {gfg_drawing_new(core->field.fq->ctx), gfg_core_interval(core),
               core->timing.digit * core->field.fq->bits,
               .from_top = core->field.msb == (core->basis.kind == &gfg_montgomery_basis)};
    gfg_drawing *d = &s.d;
    draw_control(&s);
    const gfg_drawn takes = gfg_draw_and(d, s.advance, s.loads);
    const gfg_drawn held = gfg_draw_register(d, "a_held", width, "For all the steps.");
    gfg_draw_load(d, held, none, takes, gfg_draw_input(d, "a", width));
    const gfg_drawn digit = digits_of(&s, gfg_draw_input(d, "b", width));
    const gfg_drawn addend =
        core->sharing.addend ? digits_of(&s, gfg_draw_input(d, "d", width)) : none;
    /* A register of its own lets a flip-flop's reset clear the sum, at no cost in LUTs. */
    const gfg_drawn sum = s.steps > 1 ? gfg_draw_register(d, "sum", width, "Of the steps so far.")
                                      : gfg_draw_number(d, width, 0);
    const gfg_drawn result = gfg_draw_register(d, "result", width, "Of the last step.");
    const gfg_drawn carried = in_order(&s, sum, addend),
                    all = gfg_draw_join(d, carried, gfg_draw_join(d, digit, held));
    const gfg_drawn next = {"step_c", step ? instantiate(d->circuit, step, all.bits) : result.bits};
    if (s.steps > 1)
        gfg_draw_load(d, sum, takes, s.advance, next);
    gfg_draw_load(d, result, none, takes, next);
    gfg_print(&d->statements, "\n");
    gfg_draw_output(d, "step_a", held, false);
    gfg_draw_output(d, "step_b", digit, false);
    gfg_draw_output(d, "step_d", carried, false);
    gfg_draw_output(d, "c", result, true);
    return s.d;
}

int gfg_serial_shell_luts(const gfg_core *core) {
    enum { HANDSHAKE_LUTS = 7 };
    const int steps = gfg_core_interval(core),
              shifted = (steps - 1) * core->timing.digit * core->field.fq->bits;
    return (1 + core->sharing.addend) * shifted + gfg_width_for(steps - 1) + HANDSHAKE_LUTS;
}
