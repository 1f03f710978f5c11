#include "emit/verilog.h"

#include <string.h>

#include "core/normal_basis.h"
#include "core/prime_core.h"
#include "core/schedule.h"
#include "emit/cells.h"
#include "emit/hierarchy.h"
#include "emit/prepare.h"
#include "emit/scheduled.h"
#include "emit/serial.h"
#include "emit/template.h"

/* Wraps at spaces. Verilator refuses very long lines, and a modulus can be very long. */
static void write_comment(gfg_text *out, const char *text) {
    enum { ROOM = 94 };
    for (const char *indent = ""; *text; indent = "  ") {
        int length = (int)strnlen(text, ROOM);
        while (text[length] && text[length] != ' ' && memchr(text, ' ', (size_t)length))
            length--;
        /* A comment that opens with the word "verilator" would be read as a directive. */
        gfg_print(out, "// %s%s%.*s\n", *indent ? "|" : "", indent, length, text);
        text += length + (text[length] == ' ');
    }
}

/* One line can be pasted. Icarus cannot read one of 16 kB, so a very long command gets a block
 * comment, whose lines need no prefix and can end in the shell's backslash. */
static void write_command(gfg_text *out, const char *command) {
    enum { LONGEST_LINE = 8000, ROOM = 98 };
    gfg_print(out, "// This command makes and proves the same files again:\n");
    if (strlen(command) <= LONGEST_LINE) {
        gfg_print(out, "//   %s\n", command);
        return;
    }
    gfg_print(out, "/*\n");
    for (; strlen(command) > ROOM; command += ROOM)
        gfg_print(out, "%.*s\\\n", ROOM, command);
    gfg_print(out, "%s\n*/\n", command);
}

static const char *basis_element(const gfg_core *core) {
    const gfg_basis_kind *kind = core->basis.kind;
    const gfg_field *field = &core->field;
    gfg_ctx *ctx = field->fq->ctx;
    if (kind == &gfg_montgomery_basis)
        return gfg_format(ctx, "x^(i - %d)", field->n);
    if (kind == &gfg_tower_basis)
        return "the product of the X_k for the bits k of i, where X_0^2 = X_0 + 1 and X_k^2 = "
               "X_(k-1) X_k + 1";
    if (kind == &gfg_listed_basis)
        return gfg_format(ctx, "element %s of %s.basis.txt",
                          field->msb ? gfg_format(ctx, "%d - i", field->n - 1) : "i", core->name);
    if (kind == &gfg_polynomial_basis)
        return "x^i";
    return gfg_format(ctx, "beta^(%d^(%d - i)), where beta is %s", field->fq->q, field->n - 1,
                      kind == &gfg_gaussian_basis
                          ? gfg_format(ctx, "the Gauss period of type %d", gfg_gaussian_type(field))
                          : "the manifest's normal_element");
}

static const char *layout_of_bits(const gfg_core *core) {
    const gfg_field *field = &core->field;
    const gfg_fq *fq = field->fq;
    const char *position = !field->msb ? "i"
                           : core->operation->is_unreduced
                               ? "(last - i)"
                               : gfg_format(fq->ctx, "(%d - i)", field->n - 1);
    const bool has_values = core->sharing.terms * core->sharing.lanes > 1 || core->sharing.prepared;
    const char *ports = has_values ? "a value" : gfg_value_list(core),
               *element = basis_element(core);
    if (fq->q == 2)
        return gfg_format(fq->ctx, "Bit %s of %s is the coefficient of %s.", position, ports,
                          element);
    const char *digits =
        fq->e == 1
            ? "in plain binary"
            : gfg_format(fq->ctx,
                         "as %d digits of %d bits, lowest first, on the powers of a root of %s",
                         fq->e, fq->digit_bits,
                         gfg_poly_text(gfg_poly_from(field->fq, fq->modulus, fq->e + 1), 'a'));
    return gfg_format(fq->ctx, "Bits [%d*%s +: %d] of %s are the coefficient of %s, %s.", fq->bits,
                      position, fq->bits, ports, element, digits);
}

static void write_sharing(gfg_text *out, const gfg_core *core) {
    gfg_ctx *ctx = out->ctx;
    const gfg_sharing *s = &core->sharing;
    for (gfg_port port = 0; port < GFG_PORTS; port++) {
        const gfg_layout layout = gfg_layout_of(core, port);
        const int width = layout.length * core->field.fq->bits;
        const bool terms = port <= GFG_PORT_B && s->terms > 1,
                   lanes = port != GFG_PORT_B && s->lanes > 1;
        if (layout.count > 1)
            write_comment(out, gfg_format(ctx, "%s is at %s[%s*%d +: %d].",
                                          !lanes  ? "Term k"
                                          : terms ? "Term k of lane j"
                                                  : "Lane j",
                                          gfg_port_names[port],
                                          !lanes  ? "k"
                                          : terms ? gfg_format(ctx, "(j*%d + k)", s->terms)
                                                  : "j",
                                          width, width));
    }
    if (s->prepared)
        write_comment(out, gfg_format(ctx, "Port b takes each value as %s gives it, in %d bits.",
                                      gfg_prepare_name(core),
                                      s->prepared_length * core->field.fq->bits));
}

static void write_header(gfg_text *out, const gfg_core *core, const gfg_design *design,
                         const char *command) {
    gfg_ctx *ctx = out->ctx;
    const gfg_field *field = &core->field;
    write_comment(out, gfg_core_meaning(core));
    write_comment(out, layout_of_bits(core));
    write_sharing(out, core);
    if (gfg_core_masked(core))
        write_comment(out,
                      gfg_format(ctx,
                                 "Each is the XOR of %d shares, with share j at [j*%d +: %d]. r "
                                 "takes %d fresh random bits in the cycle of their operands.",
                                 core->protection.shares, field->n, field->n,
                                 core->protection.random_bits));
    if (core->timing.digit)
        write_comment(out, gfg_format(ctx,
                                      "Digit-serial: it takes %d coefficients of b a cycle, and a "
                                      "new pair every %d cycles. The counts below are of one step.",
                                      core->timing.digit, gfg_core_interval(core)));
    if (design->parts)
        write_comment(out, gfg_format(ctx,
                                      "Itoh and Tsujii's method: %d multiplications on one "
                                      "multiplier, in the same %d cycles for every operand.",
                                      gfg_schedule_multiplications(gfg_schedule_of(core)),
                                      core->timing.cycles));
    if (design->counts.luts && core->operation->has_b)
        write_comment(
            out, "Its LUTs are kept whole, so synthesis cannot fold a constant operand into them. "
                 "To multiply by a constant, generate --operation scale, which is far smaller.");
    if (gfg_core_masked(core) && core->timing.handshake->enable)
        write_comment(out,
                      "Share the operands of successive cycles independently: the multiplexer of a "
                      "register's enable sees both.");
    if (core->timing.handshake->remark)
        write_comment(out, core->timing.handshake->remark);
    write_comment(
        out, gfg_format(ctx,
                        "Construction %s: %d products in GF(%d)%s, %d additions, depth %d, "
                        "latency %d.",
                        gfg_algorithm_name(design), design->rank,
                        design->trial.candidate.construction ? field->fq->q : field->fq->p,
                        gfg_core_masked(core)                       ? " for each pair of shares"
                        : gfg_layout_of(core, GFG_PORT_A).count > 1 ? " for each value of a"
                                                                    : "",
                        design->counts.additions, design->counts.depth, gfg_core_latency(core)));
    write_command(out, command);
}

static void write_logic(gfg_text *out, const gfg_design *design, const char *cells) {
    const gfg_core core = gfg_core_of_cells(&design->request.core);
    if (core.timing.digit)
        gfg_write_serial(out, design, cells);
    else
        gfg_write_hierarchy(out, design, &core, core.name, cells);
}

/* The parts share one set of cells. */
static void write_inverter(gfg_text *out, const gfg_design *design) {
    const gfg_core *core = &design->request.core;
    gfg_netlist all = gfg_netlist_new(core->field.fq, (const int[GFG_INPUTS]){0});
    gfg_write_scheduled(out, core);
    for (const gfg_design *part = design->parts; part < design->parts + gfg_part_count(core);
         part++) {
        gfg_print(out, "\n// %s.\n", gfg_core_formula(&part->request.core));
        write_logic(out, part, core->name);
        for (int v = gfg_first_gate(&part->netlist); v < part->netlist.nodes.len; v++)
            GFG_PUSH(out->ctx, all.nodes, part->netlist.nodes.at[v]);
    }
    gfg_write_cells(out, core->name, &all, design->request.objective);
}

gfg_text gfg_verilog(const gfg_design *design, const char *command) {
    const gfg_core *core = &design->request.core;
    gfg_text out = gfg_text_new(core->field.fq->ctx);
    write_header(&out, core, design, command);
    gfg_print(&out, "\n");
    gfg_template(&out, "file_start.vh", core->name, NULL);
    gfg_print(&out, "\n");
    if (design->parts)
        write_inverter(&out, design);
    else {
        write_logic(&out, design, core->name);
        gfg_write_cells(&out, core->name, &design->netlist, design->request.objective);
    }
    const char *shell = core->timing.handshake->shell;
    if (shell && core->timing.stages) {
        gfg_print(&out, "\n");
        gfg_template(&out, gfg_format(out.ctx, "%s.v", shell), core->name,
                     (const gfg_setting[]){
                         {"STAGES", gfg_format(out.ctx, "%d", core->timing.stages)}, {NULL, NULL}});
    }
    if (design->netlist.late_enables) {
        const char *width = gfg_format(out.ctx, "%d", gfg_port_width(core, GFG_PORT_C));
        gfg_print(&out, "\n");
        gfg_template(&out, "stream_hold.v", core->name,
                     (const gfg_setting[]){{"WIDTH", width}, {0}});
    }
    gfg_print(&out, "\n");
    gfg_template(&out, "file_end.vh", core->name, NULL);
    return out;
}

gfg_text gfg_prepare_verilog(const gfg_design *design, const char *command) {
    const gfg_core *core = &design->request.core;
    const char *name = gfg_prepare_name(core);
    gfg_text out = gfg_text_new(core->field.fq->ctx);
    write_comment(&out, gfg_format(out.ctx,
                                   "Prepares one value for the port b of %s. It is combinational, "
                                   "and suits only the core that it was generated with.",
                                   core->name));
    write_comment(&out, layout_of_bits(core));
    write_command(&out, command);
    gfg_print(&out, "\n");
    gfg_template(&out, "file_start.vh", name, NULL);
    gfg_print(&out, "\n");
    gfg_write_prepare(&out, design);
    gfg_write_cells(&out, name, &design->prepare, design->request.objective);
    gfg_print(&out, "\n");
    gfg_template(&out, "file_end.vh", name, NULL);
    return out;
}
