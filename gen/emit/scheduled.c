#include "emit/scheduled.h"

#include <string.h>

#include "circuit/schedule_shell.h"
#include "emit/module.h"

/* The ports of NAME_schedule beyond the core's own. Each is a wire of the top module. */
static gfg_core_ports inner_ports(const gfg_core *core) {
    gfg_ctx *ctx = core->field.fq->ctx;
    const int width = gfg_field_width(&core->field);
    gfg_core_ports ports = {0};
    if (core->schedule.multiplier.digit)
        GFG_PUSH(ctx, ports, (gfg_core_port){"start", 0, true});
    GFG_PUSH(ctx, ports, (gfg_core_port){"factor", width, true});
    for (int part = 0; part < gfg_part_count(core); part++)
        GFG_PUSH(ctx, ports, (gfg_core_port){gfg_part_results[part], width, false});
    return ports;
}

static void write_part(gfg_text *out, const gfg_core *core, gfg_inverter_part part) {
    const gfg_core own = gfg_part_of_inverter(core, part);
    const gfg_core_ports ports = gfg_ports_of(&own);
    gfg_print(out, "  %s u%s (", own.name, own.name + strlen(core->name));
    for (int i = 0; i < ports.len; i++) {
        const gfg_core_port *port = &ports.at[i];
        const char *wire = !port->is_output ? gfg_part_source(port->name)
                           : port->width    ? gfg_part_results[part]
                                            : gfg_format(out->ctx, "unused_%s", port->name);
        gfg_print(out, "%s.%s(%s)%s",
                  ports.len > 3 ? "\n      "
                  : i           ? " "
                                : "",
                  port->name, wire ? gfg_top_wire(core, wire) : "1'b1",
                  i + 1 < ports.len ? "," : ");\n");
    }
}

void gfg_write_scheduled(gfg_text *out, const gfg_core *core) {
    gfg_core_ports ports = gfg_ports_of(core);
    gfg_write_ports(out, core->name, ports);
    const gfg_core_ports inner = inner_ports(core);
    for (const gfg_core_port *port = inner.at; port < inner.at + inner.len; port++) {
        gfg_print(out, "  wire %s%s;\n",
                  port->width ? gfg_format(out->ctx, "[%d:0] ", port->width - 1) : "",
                  gfg_top_wire(core, port->name));
        GFG_PUSH(out->ctx, ports, *port);
    }
    if (core->schedule.multiplier.digit)
        gfg_print(out, "  wire %s, %s;  // The schedule knows its timing.\n",
                  gfg_top_wire(core, "unused_in_ready"), gfg_top_wire(core, "unused_out_valid"));
    gfg_print(out, "\n  %s_schedule u_schedule (", core->name);
    for (int i = 0; i < ports.len; i++)
        gfg_print(out, "\n      .%s(%s)%s", ports.at[i].name, gfg_top_wire(core, ports.at[i].name),
                  i + 1 < ports.len ? "," : ");\n");
    for (int part = 0; part < gfg_part_count(core); part++)
        write_part(out, core, (gfg_inverter_part)part);
    gfg_print(out, "endmodule\n\n// The registers around the multiplier and the Frobenius maps, "
                   "and the handshake.\n");
    gfg_write_ports(out, gfg_format(out->ctx, "%s_schedule", core->name), ports);
    const gfg_drawing shell = gfg_schedule_shell(core);
    gfg_print(out, "%s\n%sendmodule\n", shell.declarations.at, shell.statements.at);
}
