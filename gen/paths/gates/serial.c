/* A digit-serial core: the registers and the control around its step, which is the netlist.
 *
 * Each cycle, the step takes a, one digit of b, and the sum so far. A digit of the addend enters
 * beside that sum, in the places that the step's shift leaves empty.
 *
 * The step shifts by powers of x. In any other basis, each value is changed on its way in and out.
 */
#include "hardware/graph/control.h"
#include "paths/gates/modules.h"

typedef struct {
    gfg_module *m;
    gfg_control control;
    int steps, digit_bits;
    bool holds;    /* The operands stay at the ports. */
    bool from_top; /* The first digit is at the top of a value. */
} shell;

/* `first` is at the end where the digits start. */
static gfg_expr *in_order(const shell *s, gfg_expr *first, gfg_expr *rest) {
    return s->from_top ? gfg_join(s->m, first, rest) : gfg_join(s->m, rest, first);
}

/* Some digits of a value, counted from the last one. */
static gfg_expr *digits(const shell *s, gfg_expr *value, int first, int count) {
    const int bits = s->digit_bits;
    return gfg_bits_of(s->m, value,
                       s->from_top ? first * bits : value->width - (first + count) * bits,
                       count * bits);
}

/* Puts a value in a shift register, and returns the digit at its head. What enters at its tail is
 * never read, so the tail loads the operand in every cycle and needs no multiplexer. */
static gfg_expr *shifted(const shell *s, gfg_expr *padded, const char *name) {
    gfg_module *m = s->m;
    gfg_expr *left = gfg_flip_flops(m, gfg_format(m->ctx, "%s_left", name), padded->width,
                                    "The digits still to come.");
    gfg_load(left, s->control.advance,
             gfg_choice(m, s->control.loads, padded,
                        in_order(s, digits(s, left, 0, s->steps - 1), digits(s, padded, 0, 1))));
    return digits(s, left, s->steps - 1, 1);
}

/* The digit of this step. Each bit of the count, from the lowest, picks one of each two neighbours.
 * Yosys packs that order into a third fewer LUTs than the other. */
static gfg_expr *picked(const shell *s, gfg_expr *value, const char *name) {
    gfg_module *m = s->m;
    for (int left = s->steps, bit = 0; left > 1; left = (left + 1) / 2, bit++) {
        gfg_expr *select = gfg_bits_of(m, s->control.count, bit, 1), *half = NULL;
        for (int i = 0; i < left; i += 2) {
            gfg_expr *even = digits(s, value, i, 1);
            half = in_order(
                s, i + 1 < left ? gfg_choice(m, select, digits(s, value, i + 1, 1), even) : even,
                half);
        }
        value = gfg_assign(m, gfg_format(m->ctx, "%s_one_of_%d", name, (left + 1) / 2), half, NULL);
    }
    return value;
}

/* This step's digit of one value of a port, or NULL if there is no such port. */
static gfg_expr *digit_of(const shell *s, const char *port, int index, int count) {
    gfg_module *m = s->m;
    if (!gfg_named(m, port))
        return NULL;
    const char *name = count > 1 ? gfg_format(m->ctx, "%s%d", port, index) : port;
    gfg_expr *value = gfg_value_in(m, gfg_named(m, port), index, count),
             *zeros = gfg_number(m, s->steps * s->digit_bits - value->width, 0);
    return (s->holds ? picked : shifted)(s,
                                         gfg_assign(m, gfg_format(m->ctx, "%s_padded", name),
                                                    in_order(s, zeros, value), "In whole digits."),
                                         name);
}

static void draw_registers(const shell *s, gfg_sharing sharing) {
    gfg_module *m = s->m;
    gfg_expr *a = gfg_named(m, "a"), *next = gfg_named(m, "step_c"), *takes = s->control.takes,
             *b = NULL, *carried = NULL;
    if (!s->holds)
        a = gfg_load(gfg_flip_flops(m, "a_held", a->width, "For all the steps."), takes, a);
    gfg_assign(m, "step_a", a, NULL);
    for (int term = 0; term < sharing.terms; term++)
        b = gfg_join(m, digit_of(s, "b", term, sharing.terms), b);
    gfg_assign(m, "step_b", b, NULL);
    /* A register of its own lets a flip-flop's reset clear the sum, at no cost in LUTs. */
    gfg_expr *sum = s->steps > 1 || s->holds
                        ? gfg_flip_flops(m, "sum", next->width, "Of the steps so far.")
                        : NULL;
    if (sum)
        gfg_load(sum, s->control.advance, next)->in[2] = takes;
    for (int lane = 0; lane < sharing.lanes; lane++) {
        gfg_expr *own = sum ? gfg_value_in(m, sum, lane, sharing.lanes)
                            : gfg_number(m, next->width / sharing.lanes, 0);
        carried = gfg_join(m, in_order(s, own, digit_of(s, "d", lane, sharing.lanes)), carried);
    }
    gfg_assign(m, "step_d", carried, NULL);
    /* Without an idle step between two pairs, the sum is cleared as the result becomes valid. */
    if (!s->holds)
        sum = gfg_load(gfg_flip_flops(m, "result", next->width, "Of the last step."), takes, next);
    gfg_assign(m, "c", sum, NULL);
}

/* Puts a change of basis between each value of the core's ports and the shell's. */
static void change_bases(gfg_pin *pins, gfg_module *top, const gfg_gate_design *design) {
    static const char *const names[] = {"to_powers", "from_powers"};
    static const char *const comments[] = {"From the ports' basis to the powers of x.",
                                           "From the powers of x to the ports' basis."};
    gfg_module *maps[2];
    for (int back = 0; back < 2; back++) {
        const gfg_netlist *net = &design->changes[back];
        maps[back] =
            gfg_netlist_module(net,
                               (gfg_top){gfg_format(top->ctx, "%s_%s", top->name, names[back]),
                                         gfg_netlist_ports(net)},
                               comments[back], NULL);
    }
    for (gfg_port port = 0; port < GFG_PORTS; port++) {
        const char *name = gfg_port_names[port];
        const int count = gfg_layout_of(&design->base.claim.core, port).count,
                  back = port == GFG_PORT_C;
        if (!count)
            continue;
        gfg_expr *ends[] = {
            gfg_named(top, name),
            gfg_wire(top, gfg_format(top->ctx, "%s_in_powers", name), gfg_named(top, name)->width)};
        *pins++ = (gfg_pin){name, ends[1]};
        for (int v = 0; v < count; v++)
            gfg_add_child(top, maps[back], gfg_format(top->ctx, "change_%s%d", name, v),
                          (gfg_pin[]){{"a", gfg_value_in(top, ends[back], v, count)},
                                      {"c", gfg_value_in(top, ends[!back], v, count)},
                                      {0}});
    }
}

static shell shell_of(const gfg_gate_design *design) {
    const gfg_core *core = &design->base.claim.core;
    const int digit = design->base.request.shape.digit;
    return (shell){.steps = (core->field.n + digit - 1) / digit,
                   .digit_bits = digit * core->field.fq->bits,
                   .holds = design->base.claim.face.timing.wait,
                   .from_top = core->field.msb == (core->basis.kind == &gfg_montgomery_basis)};
}

gfg_module *gfg_serial_core(const gfg_gate_design *design) {
    const gfg_interface *face = &design->base.claim.face;
    gfg_ctx *ctx = face->ctx;
    gfg_terminals ports = gfg_ports_of(face);
    gfg_module *top = gfg_module_new(ctx, face->name, NULL, ports);
    const gfg_terminals inner = gfg_netlist_ports(&design->netlist);
    gfg_pin pins[GFG_PORTS + 1] = {{0}};
    for (int p = 0; p < inner.len; p++) {
        const gfg_terminal port = {gfg_format(ctx, "step_%s", inner.at[p].name), inner.at[p].width,
                                   !inner.at[p].is_output};
        GFG_PUSH(ctx, ports, port);
        pins[p] = (gfg_pin){inner.at[p].name, gfg_wire(top, port.name, port.width)};
    }
    shell s = shell_of(design);
    s.m = gfg_module_new(ctx, gfg_format(ctx, "%s_serial", face->name),
                         "The registers around the step, and the handshake.", ports);
    s.control = gfg_draw_control(s.m, &face->timing);
    draw_registers(&s, design->base.claim.core.preset->sharing);
    gfg_pin values[GFG_PORTS + 1] = {{0}};
    if (design->changes)
        change_bases(values, top, design);
    gfg_add_child(top, s.m, "serial", values);
    gfg_add_child(top,
                  gfg_netlist_module(&design->netlist,
                                     (gfg_top){gfg_format(ctx, "%s_step", face->name), inner},
                                     "One step: a times the digit b, plus d, which is the sum so "
                                     "far shifted by a digit, reduced.",
                                     face->name),
                  "step", pins);
    return top;
}

/* A multiplexer before a register takes a LUT. Those of a held operand form trees, which share. */
int gfg_serial_luts(const gfg_gate_design *design) {
    enum {
        FOR_EACH_BIT_OF_THE_COUNT = 3,
        FOR_THE_FLAGS = 2,
        TREE_PERCENT_OF_LUT4 = 90,
        TREE_PERCENT_OF_LUT6 = 60
    };
    const gfg_sharing sharing = design->base.claim.core.preset->sharing;
    const shell s = shell_of(design);
    const int multiplexers =
                  (sharing.terms + sharing.addend * sharing.lanes) * (s.steps - 1) * s.digit_bits,
              percent = !s.holds                        ? 100
                        : design->base.request.lut == 4 ? TREE_PERCENT_OF_LUT4
                                                        : TREE_PERCENT_OF_LUT6;
    return (multiplexers * percent + 99) / 100 +
           FOR_EACH_BIT_OF_THE_COUNT * gfg_width_for(s.steps - 1) + FOR_THE_FLAGS;
}

/* A LUT6 picks one of four digits, and two levels of LUT4 one of about five. */
int gfg_serial_levels(const gfg_gate_design *design) {
    const shell s = shell_of(design);
    const int selects = s.holds && s.steps > 1 ? gfg_width_for(s.steps - 1) : 0;
    return design->base.request.lut == 4 ? (3 * selects + 3) / 4 : (selects + 1) / 2;
}
