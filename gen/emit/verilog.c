#include "emit/verilog.h"

#include <string.h>

#include "core/normal_basis.h"
#include "design/modules.h"
#include "emit/cells.h"
#include "emit/hierarchy.h"
#include "rtl/template.h"
#include "rtl/writer.h"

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

static const char *basis_element(const gfg_core *core, const char *name) {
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
                          field->msb ? gfg_format(ctx, "%d - i", field->n - 1) : "i", name);
    if (kind == &gfg_polynomial_basis)
        return "x^i";
    return gfg_format(ctx, "beta^(%d^(%d - i)), where beta is %s", field->fq->q, field->n - 1,
                      kind == &gfg_gaussian_basis
                          ? gfg_format(ctx, "the Gauss period of type %d", gfg_gaussian_type(field))
                          : "the manifest's normal_element");
}

static const char *layout_of_bits(const gfg_claim *claim) {
    const gfg_core *core = &claim->core;
    const gfg_field *field = &core->field;
    const gfg_fq *fq = field->fq;
    const char *position = !field->msb ? "i"
                           : core->operation->is_unreduced
                               ? "(last - i)"
                               : gfg_format(fq->ctx, "(%d - i)", field->n - 1);
    const bool has_values =
        core->sharing.terms * core->sharing.lanes > 1 || claim->face.prepared.count;
    const char *ports = has_values ? "a value" : gfg_value_list(&claim->face),
               *element = basis_element(core, claim->face.name);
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

static void write_sharing(gfg_text *out, const gfg_claim *claim) {
    gfg_ctx *ctx = out->ctx;
    const gfg_sharing *s = &claim->core.sharing;
    const gfg_interface *face = &claim->face;
    for (gfg_port port = 0; port < GFG_PORTS; port++) {
        const gfg_layout layout = gfg_layout_of(&claim->core, port);
        const int width = face->widths[port] / face->shares / GFG_MAX(layout.count, 1);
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
    const gfg_tops tops = gfg_tops_of(face);
    if (tops.len > 1)
        write_comment(out, gfg_format(ctx, "Port b takes each value as %s gives it, in %d bits.",
                                      tops.at[1].name, face->widths[GFG_PORT_B] / s->terms));
    if (face->shares == 1)
        return;
    write_comment(
        out,
        gfg_format(
            ctx,
            "Each of a, b and c is the XOR of %d shares, which lie side by side from share 0 up. r "
            "takes %d fresh random bits in the cycle of their operands.",
            face->shares, face->widths[GFG_PORT_R]));
    if (face->timing.handshake->go)
        write_comment(out,
                      "Share the operands of successive cycles independently: the multiplexer of a "
                      "register's enable sees both.");
}

static void write_timing(gfg_text *out, const gfg_design *design) {
    const gfg_timing *timing = &design->claim.face.timing;
    if (design->parts)
        write_comment(out, gfg_format(out->ctx,
                                      "Itoh and Tsujii's method: %d multiplications on one "
                                      "multiplier, in the same %d cycles for every operand.",
                                      gfg_schedule_in(design).multiplications, timing->latency));
    else if (design->shell)
        write_comment(out,
                      gfg_format(out->ctx,
                                 "Digit-serial: it takes %d coefficients of b a cycle, and a new "
                                 "pair every %d cycles. The counts below are of one step%s.",
                                 design->request.shape.digit, timing->interval,
                                 design->changes ? ", and the changes of basis" : ""));
    if (timing->wait)
        write_comment(
            out, gfg_format(out->ctx,
                            "It stores no operand. Keep them at the ports for %d cycles from the "
                            "one in which it begins%s.",
                            timing->wait + 1,
                            timing->handshake->has_ready ? ": in_ready is high in the last" : ""));
    if (timing->b_cycle)
        write_comment(out, gfg_format(out->ctx, "b is read %d step%s of the pipeline after its a.",
                                      timing->b_cycle, timing->b_cycle > 1 ? "s" : ""));
    if (timing->handshake->remark)
        write_comment(out, timing->handshake->remark);
    if (timing->handshake->has_valid)
        write_comment(out, gfg_format(out->ctx, "%s is %ssynchronous and active %s.",
                                      gfg_reset_port(timing),
                                      gfg_reset_is_asynchronous(timing) ? "a" : "",
                                      gfg_reset_is_low(timing) ? "low" : "high"));
}

static void write_header(gfg_text *out, const gfg_design *design) {
    const gfg_claim *claim = &design->claim;
    const gfg_core *core = &claim->core;
    write_comment(out, gfg_core_meaning(core));
    write_comment(out, layout_of_bits(claim));
    write_sharing(out, claim);
    if (design->counts.luts && core->operation->has_b)
        write_comment(
            out, "Its LUTs are kept whole, so synthesis cannot fold a constant operand into them. "
                 "To multiply by a constant, generate --operation scale, which is far smaller.");
    write_timing(out, design);
    write_comment(
        out, gfg_format(
                 out->ctx,
                 "Construction %s: %d products in GF(%d)%s%s, %d additions, depth %d, latency %d.",
                 gfg_algorithm_name(design), design->rank,
                 design->trial.candidate.construction ? core->field.fq->q : core->field.fq->p,
                 gfg_layout_of(core, GFG_PORT_A).count > 1 ? " for each value of a" : "",
                 claim->face.shares > 1 ? " for each pair of shares" : "", design->counts.additions,
                 design->counts.depth, claim->face.timing.latency));
}

/* All data paths share one set of cells. */
static void write_modules(gfg_text *out, gfg_module *top, const gfg_design *design) {
    const gfg_modules drawn = gfg_modules_below(top);
    gfg_modules luts = {0};
    gfg_demand demand = {0};
    for (int i = 0; i < drawn.len; i++) {
        if (!drawn.at[i]->path.logic)
            continue;
        gfg_add_demand(&demand, drawn.at[i]->path.logic);
        const gfg_modules own =
            gfg_unfold(drawn.at[i], gfg_format(out->ctx, "%s_fq", top->name), true);
        for (int k = 0; k < own.len; k++)
            GFG_PUSH(out->ctx, luts, own.at[k]);
    }
    const gfg_modules all = gfg_modules_below(top);
    for (int i = 0; i < all.len + luts.len; i++)
        gfg_write_module(out, i < all.len ? all.at[i] : luts.at[i - all.len]);
    gfg_write_cells(out, top->name, design->netlist.fq, &demand, design->request.objective);
}

gfg_text gfg_verilog(const gfg_design *design, int top, const char *command) {
    const gfg_interface *face = &design->claim.face;
    gfg_text out = gfg_text_new(face->ctx);
    if (top) {
        write_comment(&out,
                      gfg_format(out.ctx,
                                 "Prepares one value for the port b of %s. It is combinational, "
                                 "and suits only the core that it was generated with.",
                                 face->name));
        write_comment(&out, layout_of_bits(&design->claim));
    } else
        write_header(&out, design);
    write_command(&out, command);
    gfg_module *m =
        top ? gfg_netlist_module(&design->prepare, gfg_tops_of(face).at[top], NULL, NULL)
            : gfg_top_module(design);
    gfg_print(&out, "\n");
    gfg_template(&out, "file_start.vh", m->name, NULL);
    write_modules(&out, m, design);
    gfg_print(&out, "\n");
    gfg_template(&out, "file_end.vh", m->name, NULL);
    return out;
}
