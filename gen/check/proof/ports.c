#include "check/proof/ports.h"

enum { LISTED_PORTS = 16 };

/* Returns its width. */
static int require_port(const gfg_claim *claim, const gfg_circuit *c, const char *name,
                        bool is_output, const char *advice) {
    const int port = gfg_circuit_port_find(c, name);
    if (port >= 0 && c->ports.at[port].is_output == is_output)
        return c->ports.at[port].bits.len;
    gfg_text list = gfg_text_new(c->ctx);
    for (int i = 0; i < GFG_MIN(c->ports.len, LISTED_PORTS); i++)
        gfg_print(&list, "%s%s", i ? ", " : "", gfg_excerpt(c->ctx, c->ports.at[i].name));
    gfg_reject(c->ctx, "%s has no %s %s; its ports are: %s.\n%s", claim->face.name,
               is_output ? "output" : "input", name, list.at,
               claim->is_generated ? "Restore the file, or run gfgen generate again." : advice);
}

static void check_condition(const gfg_claim *claim, const gfg_circuit *c,
                            const gfg_condition *condition) {
    static const char *const options[] = {"--clock", "--reset", "--start", "--tie"};
    const char *option = options[condition->duty];
    const int width =
        require_port(claim, c, condition->port, false, gfg_format(c->ctx, "Check %s.", option));
    if (condition->duty != GFG_TIE && width != 1)
        gfg_reject(c->ctx, "%s needs a port of one bit, and %s has %d.", option, condition->port,
                   width);
    if (condition->value.len > width || width == 0)
        gfg_reject(c->ctx, "%s gives %s a value of %d bits, and the port has %d.", option,
                   condition->port, condition->value.len, width);
}

/* Where a digit is not a whole coefficient, or is one of many small ones, a wider port more likely
 * means another field. */
void gfg_find_padding(gfg_claim *claim, const gfg_spec *spec, const gfg_rtl_module *top) {
    gfg_conditions *c = &claim->conditions;
    if (claim->is_generated || spec->digit_bits == 1 ||
        !(claim->core.prime.p || spec->element_width == spec->digit_bits))
        return;
    c->digit_bits = spec->digit_bits;
    for (gfg_port port = 0; port < GFG_PORTS; port++) {
        const int digits = spec->widths[port] / spec->digit_bits;
        const gfg_rtl_wire *wire =
            gfg_rtl_wire_find(top, gfg_format(spec->ctx, "\\%s", gfg_data_port(c, port)));
        if (digits && wire && wire->width % digits == 0)
            c->padding[port] = GFG_MAX(wire->width / digits - spec->digit_bits, 0);
    }
}

int gfg_padded_width(const gfg_claim *claim, gfg_port port) {
    const gfg_conditions *c = &claim->conditions;
    const int width = claim->face.widths[port];
    return c->padding[port] ? width / c->digit_bits * (c->digit_bits + c->padding[port]) : width;
}

void gfg_check_ports(const gfg_claim *claim, const gfg_circuit *circuit) {
    for (gfg_port port = 0; port < GFG_PORTS; port++) {
        const char *name = gfg_data_port(&claim->conditions, port);
        const int needed = gfg_padded_width(claim, port);
        const int width =
            needed ? require_port(
                         claim, circuit, name, port == GFG_PORT_C,
                         "Name the data ports with --port-a, --port-b, --port-c and --port-d.")
                   : 0;
        if (width != needed)
            gfg_reject(circuit->ctx,
                       "the port %s of %s has %d bits, and the field needs %d.\nCheck --field, "
                       "any --parameter that sets the width, and --operation, --terms and --lanes.",
                       name, claim->face.name, width, needed);
    }
    const gfg_terminals own = claim->is_generated ? gfg_ports_of(&claim->face) : (gfg_terminals){0};
    for (int i = 0; i < own.len; i++)
        if (require_port(claim, circuit, own.at[i].name, own.at[i].is_output, "") !=
            GFG_MAX(own.at[i].width, 1))
            gfg_reject(circuit->ctx, "the port %s of %s should have one bit.", own.at[i].name,
                       claim->face.name);
    for (int i = 0; i < claim->conditions.list.len; i++)
        check_condition(claim, circuit, &claim->conditions.list.at[i]);
}

void gfg_check_inner_ports(gfg_ctx *ctx, const gfg_rtl_module *module, const char *name,
                           gfg_terminals ports) {
    for (const gfg_terminal *port = ports.at; port < ports.at + ports.len; port++) {
        const gfg_rtl_wire *wire = gfg_rtl_wire_find(module, gfg_format(ctx, "\\%s", port->name));
        if (!wire || wire->width != GFG_MAX(port->width, 1) || wire->is_output != port->is_output ||
            wire->is_input == port->is_output)
            gfg_reject(ctx,
                       "%s has no %s %s of %d bits, which the manifest implies.\nRestore the "
                       "files, or run gfgen generate again.",
                       name, port->is_output ? "output" : "input", port->name,
                       GFG_MAX(port->width, 1));
    }
}

const gfg_rtl_module *gfg_find_part(const gfg_parsed *parsed, const gfg_interface *part) {
    gfg_ctx *ctx = parsed->rtl.ctx;
    const gfg_rtl_module *module =
        gfg_rtl_module_find(&parsed->rtl, gfg_format(ctx, "\\%s", part->name));
    if (!module)
        gfg_reject(ctx,
                   "the design has no module %s, which the manifest implies.\nRestore the files, "
                   "or run gfgen generate again.",
                   part->name);
    const gfg_terminals ports = gfg_ports_of(part);
    gfg_check_inner_ports(ctx, module, part->name, ports);
    for (gfg_rtl_wire *w = module->wires.at; w < module->wires.at + module->wires.len; w++) {
        int i = 0;
        while (w->port && i < ports.len && !gfg_equal(w->name + 1, ports.at[i].name))
            i++;
        w->port = w->port ? i + 1 : 0;
    }
    return module;
}
