#include "emit/serial.h"

#include "circuit/serial_shell.h"
#include "emit/hierarchy.h"
#include "emit/module.h"

static const char *wire_for(const gfg_core *core, const char *port) {
    return gfg_top_wire(core, gfg_format(core->field.fq->ctx, "step_%s", port));
}

static void write_top(gfg_text *out, const gfg_core *core, gfg_core_ports inner) {
    const gfg_core_ports outer = gfg_ports_of(core);
    gfg_write_ports(out, core->name, gfg_ports_of(core));
    for (int i = 0; i < inner.len; i++)
        gfg_print(out, "  wire [%d:0] %s;\n", inner.at[i].width - 1,
                  wire_for(core, inner.at[i].name));
    gfg_print(out, "\n  %s_serial u_serial (", core->name);
    for (int i = 0; i < outer.len; i++)
        gfg_print(out, "\n      .%s(%s),", outer.at[i].name, outer.at[i].name);
    for (int i = 0; i < inner.len; i++)
        gfg_print(out, "\n      .step_%s(%s)%s", inner.at[i].name, wire_for(core, inner.at[i].name),
                  i + 1 < inner.len ? "," : ");\n");
    gfg_print(out, "  %s_step u_step (", core->name);
    for (int i = 0; i < inner.len; i++)
        gfg_print(out, ".%s(%s)%s", inner.at[i].name, wire_for(core, inner.at[i].name),
                  i + 1 < inner.len ? ", " : ");\nendmodule\n");
}

void gfg_write_serial(gfg_text *out, const gfg_design *design, const char *cells) {
    gfg_ctx *ctx = out->ctx;
    const gfg_core *core = &design->request.core, step = gfg_step_of(core);
    const gfg_core_ports inner = gfg_ports_of(&step);
    write_top(out, core, inner);
    gfg_core_ports ports = gfg_ports_of(core);
    for (const gfg_core_port *port = inner.at; port < inner.at + inner.len; port++) {
        const char *name = gfg_format(ctx, "step_%s", port->name);
        GFG_PUSH(ctx, ports, (gfg_core_port){name, port->width, !port->is_output});
    }
    const gfg_drawing shell = gfg_serial_shell(core, NULL);
    gfg_print(out, "\n// The registers around the step, and the handshake.\n");
    gfg_write_ports(out, gfg_format(ctx, "%s_serial", core->name), ports);
    gfg_print(out, "%s\n%sendmodule\n", shell.declarations.at, shell.statements.at);
    gfg_print(out, "\n// One step: a times the digit b, plus d, which is the sum so far shifted by "
                   "a digit, reduced.\n");
    gfg_write_hierarchy(out, design, &step, gfg_format(ctx, "%s_step", core->name), cells);
}
