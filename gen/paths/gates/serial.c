/* A digit-serial core: the registers and the control around its step, which is the netlist.
 *
 * Each cycle, the step takes a, one digit of b, and the sum so far. A digit of the addend enters
 * beside that sum, in the places that the step's shift leaves empty.
 *
 * The step shifts by powers of x. In any other basis, each value is changed on its way in and out.
 */
#include "hardware/graph/digits.h"
#include "paths/gates/modules.h"

/* This step's digit of one value of a port, or NULL if there is no such port. */
static gfg_expr *digit_of(const gfg_feed *s, const char *port, int index, int count) {
    gfg_module *m = s->m;
    if (!gfg_named(m, port))
        return NULL;
    const char *name = count > 1 ? gfg_format(m->ctx, "%s%d", port, index) : port;
    return gfg_digit_of(s, gfg_value_in(m, gfg_named(m, port), index, count), name);
}

static void draw_registers(const gfg_feed *s, gfg_sharing sharing) {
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
        carried = gfg_join(m, gfg_in_order(s, own, digit_of(s, "d", lane, sharing.lanes)), carried);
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

static gfg_feed feed_of(const gfg_gate_design *design) {
    const gfg_core *core = &design->base.claim.core;
    const int digit = design->base.request.shape.digit;
    return (gfg_feed){.steps = (core->field.n + digit - 1) / digit,
                      .digit_bits = digit * core->field.fq->bits,
                      .holds = design->base.claim.face.timing.wait,
                      .from_top = core->field.msb == (core->basis.kind == &gfg_montgomery_basis),
                      .leading_zeros =
                          (digit - core->field.n % digit) % digit * core->field.fq->bits};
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
    gfg_feed s = feed_of(design);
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

int gfg_serial_luts(const gfg_gate_design *design) {
    const gfg_sharing sharing = design->base.claim.core.preset->sharing;
    const gfg_feed s = feed_of(design);
    return gfg_feed_luts(&s, sharing.terms + sharing.addend * sharing.lanes,
                         design->base.request.lut);
}

int gfg_serial_levels(const gfg_gate_design *design) {
    const gfg_feed s = feed_of(design);
    return gfg_feed_levels(&s, design->base.request.lut);
}
