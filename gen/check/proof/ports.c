#include "check/proof/ports.h"

#include <string.h>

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
    const gfg_named_ports ports = gfg_data_ports(claim);
    for (const gfg_named_port *port = ports.at; port < ports.at + ports.len; port++) {
        const int digits = port->width / spec->digit_bits;
        const gfg_rtl_wire *wire =
            gfg_rtl_wire_find(top, gfg_format(spec->ctx, "\\%s", port->name));
        if (!port->first && wire && wire->width % digits == 0)
            c->padding[port->bus] = GFG_MAX(wire->width / digits - spec->digit_bits, 0);
    }
}

int gfg_padded_bits(const gfg_claim *claim, gfg_port port, int width) {
    const gfg_conditions *c = &claim->conditions;
    return c->padding[port] ? width / c->digit_bits * (c->digit_bits + c->padding[port]) : width;
}

gfg_named_ports gfg_data_ports(const gfg_claim *claim) {
    if (gfg_hides_buses(claim->face.named))
        return claim->face.named;
    gfg_named_ports out = {0};
    for (gfg_port bus = 0; bus < GFG_PORTS; bus++)
        if (claim->face.widths[bus])
            GFG_PUSH(claim->face.ctx, out,
                     (gfg_named_port){gfg_data_port(&claim->conditions, bus), .bus = bus,
                                      .width = claim->face.widths[bus], true});
    return out;
}

void gfg_pack_ports(gfg_circuit *c, const gfg_claim *claim) {
    const gfg_named_ports named = claim->face.named;
    if (!gfg_hides_buses(named))
        return;
    gfg_circuit_port buses[] = {{.name = gfg_data_port(&claim->conditions, GFG_PORT_A)},
                                {gfg_data_port(&claim->conditions, GFG_PORT_C), .is_output = true}};
    gfg_table index = gfg_table_new(c->ctx);
    for (int p = 0; p < c->ports.len; p++)
        gfg_table_intern(&index, c->ports.at[p].name, strlen(c->ports.at[p].name), p);
    for (const gfg_named_port *port = named.at; port < named.at + named.len; port++) {
        gfg_circuit_port *own =
            &c->ports.at[gfg_table_find(&index, port->name, strlen(port->name))];
        for (int i = 0; i < own->bits.len; i++)
            GFG_PUSH(c->ctx, buses[port->bus == GFG_PORT_C].bits, own->bits.at[i]);
        own->name = NULL;
    }
    int kept = 0;
    for (int p = 0; p < c->ports.len; p++)
        if (c->ports.at[p].name)
            c->ports.at[kept++] = c->ports.at[p];
    for (int i = 0; i < GFG_LENGTH(buses); i++)
        c->ports.at[kept++] = buses[i];
    c->ports.len = kept;
    for (int p = 0; p < kept; p++)
        for (int i = 0; !c->ports.at[p].is_output && i < c->ports.at[p].bits.len; i++) {
            gfg_gate *input = &c->gates.at[c->ports.at[p].bits.at[i] >> 1];
            input->in[0] = p;
            input->in[1] = i;
        }
}

void gfg_check_ports(const gfg_claim *claim, const gfg_circuit *circuit) {
    const bool is_written = claim->core.formula->source;
    const gfg_named_ports ports = gfg_data_ports(claim);
    for (const gfg_named_port *port = ports.at; port < ports.at + ports.len; port++) {
        const int needed = gfg_padded_bits(claim, port->bus, port->width),
                  width = require_port(
                      claim, circuit, port->name, port->bus == GFG_PORT_C,
                      is_written
                          ? "Give the formula's inputs and outputs the names of the ports."
                          : "Name the data ports with --port-a, --port-b, --port-c and --port-d.");
        if (width != needed)
            gfg_reject(circuit->ctx,
                       "the port %s of %s has %d bits, and the field needs %d.\nCheck --field, "
                       "any --parameter that sets the width, and %s.",
                       port->name, claim->face.name, width, needed,
                       is_written ? "the formula's declarations"
                                  : "--operation, --terms and --lanes");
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
