#include "emit/verilog.h"

#include <string.h>

#include "emit/cells.h"
#include "emit/hierarchy.h"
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

static const char *layout_of_bits(const gfg_core *core) {
    const gfg_field *field = &core->field;
    const gfg_fq *fq = field->fq;
    const char *position = field->msb ? gfg_format(fq->ctx, "(%d - i)", field->n - 1) : "i";
    const char *ports = gfg_value_list(core);
    const char *element = core->basis.to_field.at ? gfg_format(fq->ctx, "element i of the %s basis",
                                                               core->basis.kind->name)
                                                  : "x^i";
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

static void write_header(gfg_text *out, const gfg_core *core, const gfg_design *design,
                         const char *command) {
    gfg_ctx *ctx = out->ctx;
    const gfg_field *field = &core->field;
    write_comment(out, gfg_format(ctx, "%s in GF(%d^%d), modulo %s", core->operation->formula,
                                  field->fq->q, field->n, gfg_poly_text(field->modulus, 'x')));
    write_comment(out, layout_of_bits(core));
    if (gfg_core_masked(core))
        write_comment(out,
                      gfg_format(ctx,
                                 "Each is the XOR of %d shares, with share j at [j*%d +: %d]. r "
                                 "takes %d fresh random bits in the cycle of their operands.",
                                 core->protection.shares, field->n, field->n,
                                 core->protection.random_bits));
    if (core->timing.handshake->remark)
        write_comment(out, core->timing.handshake->remark);
    write_comment(
        out, gfg_format(ctx,
                        "Construction %s: %d products in GF(%d)%s, %d additions, depth %d, "
                        "latency %d.",
                        gfg_construction_name(design->candidate.construction), design->rank,
                        field->fq->q, gfg_core_masked(core) ? " for each pair of shares" : "",
                        design->counts.additions, design->counts.depth, gfg_core_latency(core)));
    write_command(out, command);
}

gfg_text gfg_verilog(const gfg_design *design, const char *command) {
    const gfg_core *core = &design->request.core;
    gfg_text out = gfg_text_new(core->field.fq->ctx);
    write_header(&out, core, design, command);
    gfg_print(&out, "\n");
    gfg_template(&out, "file_start.vh", core->name, NULL);
    gfg_print(&out, "\n");
    gfg_write_hierarchy(&out, design);
    gfg_write_cells(&out, core->name, design);
    const char *shell = core->timing.handshake->shell;
    if (shell) {
        gfg_print(&out, "\n");
        gfg_template(&out, gfg_format(out.ctx, "%s.v", shell), core->name,
                     (const gfg_setting[]){
                         {"STAGES", gfg_format(out.ctx, "%d", core->timing.stages)}, {NULL, NULL}});
    }
    gfg_print(&out, "\n");
    gfg_template(&out, "file_end.vh", core->name, NULL);
    return out;
}
