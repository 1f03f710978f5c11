#include "core/ports.h"

#include "base/text.h"

const char *const gfg_port_names[GFG_PORTS] = {"a", "b", "d", "r", "c"};

gfg_layout gfg_layout_of(const gfg_core *core, gfg_port port) {
    if (port == GFG_PORT_R)
        return (gfg_layout){1, gfg_core_masked(core), core->protection.random_bits, false};
    if (core->step.b && (port == GFG_PORT_B || port == GFG_PORT_D))
        return (gfg_layout){1, 1, port == GFG_PORT_B ? core->step.b : core->step.d,
                            core->field.msb};
    const gfg_sharing *s = &core->sharing;
    if (port == GFG_PORT_B && s->prepared)
        return (gfg_layout){1, s->terms, s->prepared_length, false};
    const int n = core->field.n, result = core->operation->is_unreduced ? 2 * n - 1 : n;
    const int counts[GFG_PORTS] = {[GFG_PORT_A] = s->lanes * s->terms,
                                   [GFG_PORT_B] = core->operation->has_b ? s->terms : 0,
                                   [GFG_PORT_D] = s->addend ? s->lanes : 0,
                                   [GFG_PORT_C] = s->lanes};
    return (gfg_layout){core->protection.shares, counts[port], port <= GFG_PORT_B ? n : result,
                        core->field.msb};
}

int gfg_port_width(const gfg_core *core, gfg_port port) {
    const gfg_layout layout = gfg_layout_of(core, port);
    return layout.shares * gfg_layout_size(layout) * core->field.fq->bits;
}

char *gfg_port_hex(const gfg_core *core, gfg_port port, const gfg_elt *coefficients) {
    const gfg_layout layout = gfg_layout_of(core, port);
    return gfg_values_hex(&core->field, coefficients, layout.count, layout.length);
}

const char *gfg_value_letters(const gfg_core *core) {
    gfg_text letters = gfg_text_new(core->field.fq->ctx);
    for (gfg_port port = 0; port < GFG_PORTS; port++)
        if (port != GFG_PORT_R && gfg_port_width(core, port))
            gfg_print(&letters, "%s", gfg_port_names[port]);
    return letters.at;
}

const char *gfg_value_list(const gfg_core *core) {
    gfg_text list = gfg_text_new(core->field.fq->ctx);
    for (const char *letter = gfg_value_letters(core); *letter; letter++)
        gfg_print(&list, "%s%c", !list.len ? "" : letter[1] ? ", " : " and ", *letter);
    return list.at;
}

static void add_controls(gfg_core_ports *ports, const gfg_core *core, gfg_control_group group) {
    for (const gfg_control_port *port = core->timing.handshake->ports[group]; port->name; port++)
        GFG_PUSH(core->field.fq->ctx, *ports, (gfg_core_port){port->name, 0, port->is_output});
}

gfg_core_ports gfg_ports_of(const gfg_core *core) {
    gfg_ctx *ctx = core->field.fq->ctx;
    gfg_core_ports ports = {0};
    if (gfg_core_latency(core))
        GFG_PUSH(ctx, ports, (gfg_core_port){"clk", 0, false});
    add_controls(&ports, core, GFG_WITH_CLOCK);
    add_controls(&ports, core, GFG_WITH_OPERANDS);
    for (gfg_port port = 0; port < GFG_PORTS; port++) {
        const int width = gfg_port_width(core, port);
        if (port == GFG_PORT_C)
            add_controls(&ports, core, GFG_WITH_RESULT);
        if (width)
            GFG_PUSH(ctx, ports, (gfg_core_port){gfg_port_names[port], width, port == GFG_PORT_C});
    }
    return ports;
}
