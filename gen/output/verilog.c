#include "output/verilog.h"

#include <string.h>

#include "hardware/rtl/lines.h"
#include "hardware/rtl/template.h"
#include "spec/wording.h"

static void comment(gfg_text *out, const char *text) {
    gfg_write_comment(out, "", text);
}

/* One line can be pasted, and so can a block comment, whose lines need no prefix and can end in the
 * shell's backslash. Icarus cannot read a line of 16 kB. */
static void write_command(gfg_text *out, const char *command, bool keeps_columns) {
    enum { LONGEST_LINE = 8000, ROOM = GFG_COLUMNS - 1 };
    gfg_print(out, "// This command makes and proves the same files again:\n");
    if (strlen("//   ") + strlen(command) <= (keeps_columns ? GFG_COLUMNS : LONGEST_LINE)) {
        gfg_print(out, "//   %s\n", command);
        return;
    }
    gfg_print(out, "/*\n");
    while (strnlen(command, ROOM + 1) > ROOM) {
        int length = ROOM;
        while (length && !gfg_starts_with(command + length - 1, " -"))
            length--;
        length = length ? length : ROOM;
        gfg_print(out, "%.*s\\\n", length, command);
        command += length;
    }
    gfg_print(out, "%s\n*/\n", command);
}

static void add_sharing(gfg_names *out, const gfg_interface *face, const gfg_formula *formula,
                        int element_width) {
    gfg_ctx *ctx = face->ctx;
    for (int i = 0; i < formula->ports.len; i++) {
        const gfg_formula_port *port = &formula->ports.at[i];
        const int width =
            (port->bus == GFG_PORT_B && face->prepared.count ? face->widths[GFG_PORT_B]
                                                             : face->named.at[i].width) /
            port->count;
        if (port->count > 1)
            GFG_PUSH(ctx, *out,
                     gfg_format(ctx, "%s is at %s[%s*%d +: %d].", port->item, port->name,
                                port->index, width, width));
        if (formula->source && width < element_width)
            GFG_PUSH(ctx, *out,
                     gfg_format(ctx,
                                "The input %s is in the base field, so a value of it is one "
                                "coefficient, of %s.",
                                port->name, gfg_counted_as(ctx, width, "bit")));
    }

    if (face->prepared.count)
        GFG_PUSH(ctx, *out,
                 gfg_format(
                     ctx, "Port b takes each value as %s gives it, in %s.",
                     gfg_tops_of(face).at[1].name,
                     gfg_counted_as(ctx, face->widths[GFG_PORT_B] / face->prepared.count, "bit")));
    if (face->shares == 1)
        return;
    GFG_PUSH(
        ctx, *out,
        gfg_format(
            ctx,
            "Each of a, b and c is the XOR of %d shares, which lie side by side from share 0 up. r "
            "takes %s in the cycle of their operands.",
            face->shares, gfg_counted_as(ctx, face->widths[GFG_PORT_R], "fresh random bit")));
    if (face->timing.handshake->go)
        GFG_PUSH(ctx, *out,
                 "Share the operands of successive cycles independently: the multiplexer of a "
                 "register's enable sees both.");
}

static void add_timing(gfg_names *out, gfg_ctx *ctx, const gfg_timing *timing) {
    if (timing->wait)
        GFG_PUSH(ctx, *out,
                 gfg_format(ctx,
                            "It stores no operand. Keep them at the ports for %d cycles from the "
                            "one in which it begins%s.",
                            timing->wait + 1,
                            timing->handshake->has_ready ? ": in_ready is high in the last" : ""));
    if (timing->b_cycle)
        GFG_PUSH(ctx, *out,
                 gfg_format(ctx, "b is read %d step%s of the pipeline after its a.",
                            timing->b_cycle, timing->b_cycle > 1 ? "s" : ""));
    if (timing->user)
        GFG_PUSH(ctx, *out, "in_user enters with the operands, and is out_user with their result.");
    if (timing->handshake->remark)
        GFG_PUSH(ctx, *out, timing->handshake->remark);
    if (timing->handshake->has_valid)
        GFG_PUSH(ctx, *out,
                 gfg_format(ctx, "%s is %ssynchronous and active %s.", gfg_reset_port(timing),
                            gfg_reset_is_asynchronous(timing) ? "a" : "",
                            gfg_reset_is_low(timing) ? "low" : "high"));
}

gfg_description gfg_description_of(const gfg_design *design) {
    const gfg_claim *claim = &design->claim;
    gfg_description d = {gfg_core_meaning(&claim->core), .account = design->path->account(design)};
    GFG_PUSH(claim->face.ctx, d.ports, gfg_layout_text(&claim->core, &claim->face));
    add_sharing(&d.ports, &claim->face, claim->core.formula, gfg_core_width(&claim->core));
    add_timing(&d.timing, claim->face.ctx, &claim->face.timing);
    return d;
}

gfg_text gfg_verilog(const gfg_design *design, int top, const char *command) {
    gfg_text out = gfg_text_new(design->claim.face.ctx);
    const gfg_description d = gfg_description_of(design);
    const gfg_names lists[] = {d.ports, d.account.remarks, d.timing};
    comment(&out,
            design->claim.core.formula->source
                ? gfg_format(out.ctx, "This formula %s:", gfg_field_meaning(&design->claim.core))
            : !top ? d.meaning
                   : gfg_format(out.ctx,
                                "Prepares one value for the port b of %s. It is combinational, and "
                                "suits only the core that it was generated with.",
                                design->claim.face.name));
    const gfg_names statements = design->claim.core.formula->statements;
    for (int i = 0; i < statements.len; i++)
        comment(&out, gfg_format(out.ctx, "| %s", statements.at[i]));
    for (int k = 0; k < GFG_LENGTH(lists) && !top; k++)
        for (int i = 0; i < lists[k].len; i++)
            comment(&out, lists[k].at[i]);
    comment(&out, top ? d.ports.at[0] : d.account.method);
    if (d.account.legend)
        comment(&out, d.account.legend);
    write_command(&out, command, design->claim.core.prime.p);
    gfg_print(&out, "\n");
    gfg_template(&out, "file_start.vh", "", NULL);
    design->path->write(&out, design, top);
    gfg_print(&out, "\n");
    gfg_template(&out, "file_end.vh", "", NULL);
    return out;
}
